package dev.flashlang.processor.internal.javac;

import dev.flashlang.processor.internal.classfile.ClassFiles;
import dev.flashlang.processor.internal.read.ClassSource;
import dev.flashlang.processor.internal.read.ClassSource.Header;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.annotation.processing.Filer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import javax.tools.StandardLocation;

/** The classes that javac has generated so far, as it wrote them, and those that it can see. */
final class CompilationClasses {
  private final Filer filer;
  private final Elements elements;
  private final Hierarchy hierarchy;
  private final Map<String, byte[]> generated = new HashMap<>();
  private final Map<String, Optional<byte[]>> fromPaths = new HashMap<>();

  CompilationClasses(ProcessingEnvironment environment, Hierarchy hierarchy) {
    this.filer = environment.getFiler();
    this.elements = environment.getElementUtils();
    this.hierarchy = hierarchy;
  }

  void addAll(Map<String, byte[]> classes) {
    generated.putAll(classes);
  }

  /** Returns all classes as the code of a top-level class sees them. */
  ClassSource seenFrom(TypeElement from) {
    return new ClassSource() {
      @Override
      public Optional<byte[]> bytes(String name) {
        byte[] bytes = generated.get(name);
        return bytes != null
            ? Optional.of(bytes)
            : fromPaths.computeIfAbsent(name, key -> search(key));
      }

      @Override
      public Optional<Header> header(String name) {
        return Optional.ofNullable(generated.get(name))
            .map(ClassFiles::header)
            .or(() -> hierarchy.header(name, from));
      }

      @Override
      public Set<String> compiledTogether() {
        return Collections.unmodifiableSet(generated.keySet());
      }
    };
  }

  /** An incremental build of a module finds its earlier classes only in the output folder. */
  private Optional<byte[]> search(String name) {
    int slash = name.lastIndexOf('/');
    String packageName = name.substring(0, Math.max(slash, 0)).replace('/', '.');
    String file = name.substring(slash + 1) + ".class";
    return read(StandardLocation.CLASS_PATH, packageName, file)
        .or(() -> readFromModule(packageName, file))
        .or(() -> read(StandardLocation.CLASS_OUTPUT, packageName, file));
  }

  private Optional<byte[]> readFromModule(String packageName, String file) {
    return elements.getAllPackageElements(packageName).stream()
        .map(elements::getModuleOf)
        .filter(module -> module != null && !module.isUnnamed())
        .map(module -> module.getQualifiedName() + "/" + packageName)
        .flatMap(place -> read(StandardLocation.MODULE_PATH, place, file).stream())
        .findFirst();
  }

  private Optional<byte[]> read(StandardLocation location, String place, String file) {
    try (InputStream in = filer.getResource(location, place, file).openInputStream()) {
      return Optional.of(in.readAllBytes());
    } catch (IOException | RuntimeException notThere) {
      // File managers differ in how they refuse a location that the build does not have.
      return Optional.empty();
    }
  }
}
