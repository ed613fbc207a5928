package dev.flashlang.processor.internal.plan;

import dev.flashlang.processor.internal.link.RuntimeConstant;
import dev.flashlang.processor.internal.link.RuntimeType;

/** What a kernel may do besides its reads and writes. The runtime's {@code Purity} documents it. */
public enum KernelPurity implements RuntimeConstant {
  OPAQUE,
  MAY_THROW,
  TOTAL;

  @Override
  public RuntimeType runtimeEnum() {
    return RuntimeType.PURITY;
  }

  @Override
  public String runtimeName() {
    return name();
  }
}
