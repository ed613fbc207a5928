package dev.flashlang.processor.internal.read;

import java.util.HashMap;
import java.util.Map;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** A class that the race check reads, and that nothing rewrites or copies. */
public final class ParsedClass {
  private final ClassNode node = new ClassNode();
  private final Map<MethodNode, Code> codes = new HashMap<>();

  /** Reads a class file, and throws an unchecked exception if it is damaged or too new. */
  public ParsedClass(byte[] bytes) {
    new ClassReader(bytes).accept(node, ClassReader.SKIP_FRAMES);
  }

  public ClassNode node() {
    return node;
  }

  /** Returns the body of one of its methods. */
  public Code code(MethodNode method) {
    return codes.computeIfAbsent(method, key -> new Code(node.name, method, null));
  }
}
