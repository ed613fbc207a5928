package dev.flashlang.processor.internal.javac;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.flashlang.processor.internal.diagnostic.Finding;
import dev.flashlang.processor.internal.diagnostic.Problem;
import dev.flashlang.processor.internal.diagnostic.Site;
import dev.flashlang.processor.internal.diagnostic.Site.Focus;
import dev.flashlang.processor.internal.javac.FindingTarget.Range;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/**
 * Leads from a place in a class file back to the source of one top-level class. It is taken before
 * javac lowers the tree, which moves lambdas and nested classes away and then discards the rest.
 */
final class TreeIndex {
  private static final String LAMBDA = "lambda$";

  private record Lambda(Tree tree, Range offsets) {}

  private record Reported(Problem problem, Tree tree) {}

  private final CompilationUnitTree unit;
  private final SourcePositions positions;
  private final List<FindingTarget> targets = new ArrayList<>();
  private final List<Lambda> lambdas = new ArrayList<>();
  private final Map<String, TypeElement> classes = new LinkedHashMap<>();
  private final Map<String, ClassTree> classTrees = new HashMap<>();
  private final Map<Element, DeferredReport.Place> declarations = new HashMap<>();
  private final Map<String, Tree> lambdaOfMethod = new HashMap<>();
  private final Set<Reported> reported = new HashSet<>();

  TreeIndex(TreePath topLevel, Trees trees, Hierarchy hierarchy) {
    this.unit = topLevel.getCompilationUnit();
    this.positions = trees.getSourcePositions();
    new FindingTargetScanner(trees, hierarchy, unit, this).scanClass(topLevel);
  }

  void add(FindingTarget target) {
    targets.add(target);
  }

  void addClass(String name, TypeElement type, ClassTree tree) {
    classes.put(name, type);
    classTrees.put(name, tree);
  }

  void addDeclaration(Element element, DeferredReport.Place place) {
    declarations.put(element, place);
  }

  void addLambda(Tree tree, Range offsets) {
    lambdas.add(new Lambda(tree, offsets));
  }

  /** Returns every class in the source, local ones too, by internal name. */
  Map<String, TypeElement> classes() {
    return classes;
  }

  /**
   * Learns which lambda became which method of a class, from the positions in its lowered tree. How
   * javac numbers those methods differs between its versions.
   */
  void readLoweredClass(String name) {
    ClassTree tree = classTrees.get(name);
    if (tree == null || tree.getMembers() == null) {
      return;
    }
    for (Tree member : tree.getMembers()) {
      if (member instanceof MethodTree method
          && method.getName().toString().startsWith(LAMBDA)
          && method.getBody() != null
          && !method.getBody().getStatements().isEmpty()) {
        long offset = positions.getStartPosition(unit, method.getBody().getStatements().get(0));
        lambdas.stream()
            .filter(lambda -> lambda.offsets().contains(offset))
            .max(Comparator.comparingLong(lambda -> lambda.offsets().first()))
            .ifPresent(lambda -> lambdaOfMethod.put(name + "." + method.getName(), lambda.tree()));
      }
    }
  }

  /** Returns the declaration of an element, or of the nearest one around it that has a tree. */
  DeferredReport.Place locate(Element element) {
    for (Element at = element; at != null; at = at.getEnclosingElement()) {
      DeferredReport.Place place = declarations.get(at);
      if (place != null) {
        return place;
      }
    }
    return targets.get(0).place();
  }

  /** Returns the tree that fits a finding best: its own, one on its line, its method, its class. */
  DeferredReport.Place locate(Finding finding) {
    Site site = finding.site();
    boolean isDeclaration = site.focus() == Focus.CLASS || site.focus() == Focus.FIELD;
    Predicate<FindingTarget> near =
        target ->
            isDeclaration
                || (site.line() > 0
                    ? target.statement().contains(site.line())
                    : isInSourceMethod(target, site));
    Predicate<FindingTarget> focused = near.and(target -> target.focus() == site.focus());
    Predicate<FindingTarget> named = focused.and(target -> target.name().equals(site.name()));
    DeferredReport.Place place =
        counted(site, named)
            .or(() -> best(finding, named))
            .or(() -> best(finding, focused.and(target -> isUnnamed(target, site))))
            .or(() -> best(finding, target -> site.line() > 0 && target.line() == site.line()))
            .or(() -> best(finding, target -> !isDeclaration && near.test(target)))
            .or(() -> best(finding, target -> target.focus() == Focus.CLASS))
            .orElse(targets.get(0))
            .place();
    reported.add(new Reported(finding.problem(), place.tree()));
    return place;
  }

  /** Without a line table, the trees of a method are matched to its instructions by their order. */
  private Optional<FindingTarget> counted(Site site, Predicate<FindingTarget> fits) {
    if (site.line() > 0 || site.method().isEmpty()) {
      return Optional.empty();
    }
    return targets.stream()
        .filter(target -> target.scope().className().equals(site.className()))
        .filter(fits.and(target -> isInMethod(target, site)))
        .skip(site.position())
        .findFirst();
  }

  private Optional<FindingTarget> best(Finding finding, Predicate<FindingTarget> fits) {
    Site site = finding.site();
    return targets.stream()
        .filter(target -> target.scope().className().equals(site.className()))
        .filter(fits)
        .min(
            Comparator.comparing((FindingTarget target) -> !isInMethod(target, site))
                .thenComparingLong(
                    target -> site.line() > 0 ? Math.abs(target.line() - site.line()) : 0)
                .thenComparing(
                    target ->
                        reported.contains(new Reported(finding.problem(), target.place().tree()))));
  }

  /** An array element has no name of its own, and neither has a comparison. */
  private static boolean isUnnamed(FindingTarget target, Site site) {
    return target.name().isEmpty() || site.name().isEmpty();
  }

  private boolean isInMethod(FindingTarget target, Site site) {
    Tree lambda = lambdaOfMethod.get(site.className() + "." + site.method());
    if (lambda != null) {
      return target.scope().body().equals(lambda);
    }
    return target.scope().isLambda() == site.method().startsWith(LAMBDA)
        && isInSourceMethod(target, site);
  }

  private static boolean isInSourceMethod(FindingTarget target, Site site) {
    String method = site.method();
    if (method.startsWith(LAMBDA) && method.lastIndexOf('$') >= LAMBDA.length()) {
      method = method.substring(LAMBDA.length(), method.lastIndexOf('$'));
    }
    return switch (method) {
      case "" -> true;
      case "new", "static", "<clinit>" -> target.scope().method().equals("<init>");
      default -> target.scope().method().equals(method);
    };
  }
}
