package dev.flashlang.processor.internal.plan;

import dev.flashlang.processor.internal.link.RuntimeConstant;
import dev.flashlang.processor.internal.link.RuntimeType;

/** Where the values of a property lie. The runtime's {@code Layout} documents each constant. */
public enum PropertyLayout implements RuntimeConstant {
  COLUMN,
  TEMPORARY,
  FLAT_LISTS;

  @Override
  public RuntimeType runtimeEnum() {
    return RuntimeType.LAYOUT;
  }

  @Override
  public String runtimeName() {
    return name();
  }
}
