package dev.flashlang.processor.internal.emit;

import dev.flashlang.processor.internal.check.CheckedChain;
import dev.flashlang.processor.internal.emit.assembly.Assembler;
import dev.flashlang.processor.internal.emit.assembly.Register;
import dev.flashlang.processor.internal.link.RuntimeMethod;
import dev.flashlang.processor.internal.link.RuntimeType;
import dev.flashlang.processor.internal.read.Driver;
import dev.flashlang.processor.internal.read.Operator;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * Replaces the chains of one method. {@code set.local(v -> v.a = x).filter(...)} becomes {@code
 * Programs.run(set, P.class, chain, new Object[] {x})}. What a lambda captures is put aside where
 * the lambda was made, which may be long before its operator.
 */
final class DriverWriter {
  private final Type program;
  private final Driver driver;
  private final InsnList instructions;
  private final Map<InvokeDynamicInsnNode, List<Register>> captured = new HashMap<>();
  private int nextRegister;

  private DriverWriter(Type program, Driver driver) {
    this.program = program;
    this.driver = driver;
    this.instructions = driver.code().method().instructions;
    this.nextRegister = driver.code().method().maxLocals;
  }

  /** Rewrites one driver. A chain's number is its position in {@code all}. */
  static void write(Type program, Driver driver, List<CheckedChain> all) {
    var writer = new DriverWriter(program, driver);
    List<AbstractInsnNode> original = driver.code().instructions();
    for (int number = 0; number < all.size(); number++) {
      if (all.get(number).driver().code().equals(driver.code())) {
        writer.replace(all.get(number), number);
      }
    }
    original.forEach(writer::replaceFunction);
  }

  private void replace(CheckedChain chain, int number) {
    List<Operator> operators = chain.operators();
    for (Operator operator : operators) {
      Assembler asm = Assembler.fragment();
      MethodInsnNode call = operator.call();
      if (operator.kind() == Operator.Kind.VALUES) {
        asm.op(Opcodes.POP);
        asm.construct(
            RuntimeMethod.NEW_COMPILED_FUNCTION, () -> pushChain(asm, chain, number, List.of()));
        instructions.insertBefore(call, asm.finish());
        continue;
      }
      List<Register> sink =
          operator.kind() == Operator.Kind.OUTPUT_TO
              ? List.of(fresh(RuntimeType.OBJECT.type()))
              : List.of();
      for (int i = sink.size(); i < Type.getArgumentTypes(call.desc).length; i++) {
        asm.op(Opcodes.POP);
      }
      asm.store(sink);
      if (call.equals(operators.get(operators.size() - 1).call())) {
        pushChain(asm, chain, number, sink);
        asm.call(RuntimeMethod.PROGRAMS_RUN);
        asm.unbox(Type.getReturnType(call.desc));
      } else {
        asm.op(Opcodes.NOP); // keeps the call's line from being empty
      }
      instructions.insertBefore(call, asm.finish());
      instructions.remove(call);
    }
  }

  private void pushChain(Assembler asm, CheckedChain chain, int number, List<Register> sink) {
    var values = new ArrayList<Register>();
    chain.captured().forEach(slot -> values.add(registersOf(slot.site()).get(slot.position())));
    values.addAll(sink);
    asm.constant(program);
    asm.push(number);
    asm.array(
        values,
        value -> {
          asm.load(value);
          asm.box(value.type());
        });
  }

  /** Keeps what a lambda captures, and makes {@code null} instead of one that nothing calls. */
  private void replaceFunction(AbstractInsnNode node) {
    boolean absorbed = driver.absorbed().contains(node);
    Assembler asm = Assembler.fragment();
    if (node instanceof InvokeDynamicInsnNode site && (absorbed || captured.containsKey(site))) {
      asm.store(registersOf(site));
      asm.load(absorbed ? List.of() : registersOf(site));
    } else if (absorbed) {
      asm.op(Opcodes.POP); // the key of a call of asc or desc
    } else {
      return;
    }
    if (absorbed) {
      asm.constant(null);
    }
    instructions.insertBefore(node, asm.finish());
    if (absorbed) {
      instructions.remove(node);
    }
  }

  private List<Register> registersOf(InvokeDynamicInsnNode site) {
    return captured.computeIfAbsent(
        site, key -> Stream.of(Type.getArgumentTypes(site.desc)).map(this::fresh).toList());
  }

  private Register fresh(Type type) {
    var register = new Register(type, nextRegister);
    nextRegister += type.getSize();
    return register;
  }
}
