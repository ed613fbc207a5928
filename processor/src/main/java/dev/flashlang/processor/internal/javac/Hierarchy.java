package dev.flashlang.processor.internal.javac;

import dev.flashlang.processor.internal.read.ClassSource.Header;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/** Answers questions about superclasses from the compiler's own symbols, and loads no class. */
final class Hierarchy {
  private final Elements elements;
  private final Map<String, Optional<TypeElement>> known = new HashMap<>();

  Hierarchy(Elements elements) {
    this.elements = elements;
  }

  /** Returns the internal name of a class, and remembers the class under it. */
  String nameOf(TypeElement type) {
    String name = elements.getBinaryName(type).toString().replace('.', '/');
    known.put(name, Optional.of(type));
    return name;
  }

  /** Returns the header of a class that {@code from} can see. */
  Optional<Header> header(String name, TypeElement from) {
    Optional<TypeElement> type = known.get(name);
    if (type == null) {
      type = find(name, elements.getModuleOf(from));
      known.put(name, type);
    }
    return type.map(
        found ->
            new Header(
                ApiElements.classOf(found.getSuperclass())
                    .map(this::nameOf)
                    .orElse("java/lang/Object"),
                found.getKind().isInterface(),
                found.getInterfaces().stream()
                    .flatMap(each -> ApiElements.classOf(each).stream())
                    .map(this::nameOf)
                    .toList()));
  }

  /** A dollar sign may join a nested class to its owner, or be part of a name: each is tried. */
  private Optional<TypeElement> find(String name, @Nullable ModuleElement module) {
    for (int at = name.lastIndexOf('$'); at > 0; at = name.lastIndexOf('$', at - 1)) {
      String simpleName = name.substring(at + 1);
      Optional<TypeElement> member =
          find(name.substring(0, at), module).stream()
              .flatMap(owner -> ElementFilter.typesIn(owner.getEnclosedElements()).stream())
              .filter(type -> type.getSimpleName().contentEquals(simpleName))
              .findFirst();
      if (member.isPresent()) {
        return member;
      }
    }
    String qualified = name.replace('/', '.');
    return Optional.ofNullable(
        module == null
            ? elements.getTypeElement(qualified)
            : elements.getTypeElement(module, qualified));
  }
}
