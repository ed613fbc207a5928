package dev.flashlang.processor.internal.javac;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.net.URI;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/**
 * Follows each top-level class through javac: it is entered, analysed, and then generated after the
 * classes nested in it. The report is made when none is left.
 */
final class JavacListener implements TaskListener {
  private final ProcessingEnvironment environment;
  private final ProcessorOptions options;
  private final boolean mayWithholdFiles;
  private final Trees trees;
  private final Elements elements;
  private final Hierarchy hierarchy;
  private final Declarations declarations;
  private final DeferredReport report;
  private final CompilationClasses classes;
  private final Map<SourceClass, ClassOutput> withPrograms = new LinkedHashMap<>();
  private final Set<String> awaited = new HashSet<>();
  private final Map<TypeElement, SourceClass> analysed = new HashMap<>();
  private @Nullable Boolean seesApi;

  private JavacListener(
      ProcessingEnvironment environment, ProcessorOptions options, boolean mayWithholdFiles) {
    this.environment = environment;
    this.options = options;
    this.mayWithholdFiles = mayWithholdFiles;
    this.trees = Trees.instance(environment);
    this.elements = environment.getElementUtils();
    this.hierarchy = new Hierarchy(elements);
    this.declarations = new Declarations(elements, environment.getTypeUtils());
    this.report = new DeferredReport(trees, options.strict());
    this.classes = new CompilationClasses(environment, hierarchy);
  }

  static void register(
      ProcessingEnvironment environment, ProcessorOptions options, boolean mayWithholdFiles) {
    JavacTask.instance(environment)
        .addTaskListener(new JavacListener(environment, options, mayWithholdFiles));
  }

  @Override
  public void started(TaskEvent event) {
    if (event.getKind() == TaskEvent.Kind.GENERATE && event.getTypeElement() != null) {
      SourceClass source = analysed.get(topLevelOf(event.getTypeElement()));
      if (source != null) {
        source.generating(hierarchy.nameOf(event.getTypeElement()));
      }
    }
  }

  @Override
  public void finished(TaskEvent event) {
    switch (event.getKind()) {
      case ENTER -> entered(event.getCompilationUnit());
      case ANALYZE -> analysed(event.getCompilationUnit(), event.getTypeElement());
      case GENERATE -> generated(event.getCompilationUnit(), event.getTypeElement());
      // Some class was never generated, most likely after an error of javac's own.
      case COMPILATION -> finish();
      default -> {}
    }
  }

  private void entered(CompilationUnitTree unit) {
    String prefix = unit.getPackageName() == null ? "" : unit.getPackageName() + ".";
    for (Tree declaration : unit.getTypeDecls()) {
      if (declaration instanceof ClassTree type) {
        awaited.add(prefix + type.getSimpleName());
      }
    }
  }

  private void analysed(CompilationUnitTree unit, TypeElement type) {
    for (Tree declaration : unit.getTypeDecls()) {
      var path = new TreePath(new TreePath(unit), declaration);
      if (declaration instanceof ClassTree tree
          && tree.getSimpleName().equals(type.getSimpleName())
          && type.equals(trees.getElement(path))
          && seesApi()) {
        var source =
            new SourceClass(type, new TreeIndex(path, trees, hierarchy), hierarchy, report);
        source.analyse(declarations, elements);
        analysed.put(type, source);
      }
    }
  }

  private void generated(CompilationUnitTree unit, TypeElement type) {
    SourceClass source = analysed.remove(type);
    if (source != null) {
      try {
        URI file = unit.getSourceFile().toUri();
        ClassOutput output = ClassOutput.of(environment.getFiler(), hierarchy.nameOf(type), file);
        source.rewrite(output, options.emit(), mayWithholdFiles);
        classes.addAll(source.originals());
        if (source.hasPrograms()) {
          withPrograms.put(source, output);
        }
      } catch (IOException e) {
        source.fail(e);
      }
    }
    if (awaited.remove(type.getQualifiedName().toString()) && awaited.isEmpty()) {
      finish();
    }
  }

  /** An operator may call any class, so races are looked for only when all have been generated. */
  private void finish() {
    withPrograms.forEach(
        (source, output) -> {
          try {
            source.checkRaces(classes, output);
          } catch (IOException e) {
            source.fail(e);
          }
        });
    withPrograms.clear();
    report.flush();
  }

  /** Where Flash is not on the class path there is nothing to check, and no tree is walked. */
  private boolean seesApi() {
    if (seesApi == null) {
      seesApi =
          elements.getTypeElement(ApiElements.VERTEX) != null
              || elements.getTypeElement(ApiElements.PROGRAM) != null;
    }
    return seesApi;
  }

  private static TypeElement topLevelOf(TypeElement type) {
    TypeElement outermost = type;
    for (Element at = type; at != null; at = at.getEnclosingElement()) {
      if (at instanceof TypeElement owner) {
        outermost = owner;
      }
    }
    return outermost;
  }
}
