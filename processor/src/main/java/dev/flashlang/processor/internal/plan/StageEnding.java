package dev.flashlang.processor.internal.plan;

import dev.flashlang.processor.internal.check.effect.OperatorPass;
import dev.flashlang.processor.internal.link.RuntimeConstant;
import dev.flashlang.processor.internal.link.RuntimeType;

/** What a stage makes of its vertices. The runtime's {@code Ending} documents each constant. */
public enum StageEnding implements RuntimeConstant {
  SET,
  SUM_LONG,
  SUM_DOUBLE,
  MIN,
  MAX,
  ORDER,
  OUTPUT,
  OUTPUT_TO,
  GROUP_KEYS,
  GROUPS,
  EDGES,
  VALUES,
  SPREAD;

  /** Returns the ending of a stage whose last pass is {@code last}. */
  static StageEnding of(OperatorPass last) {
    return switch (last.operator().kind()) {
      case FILTER, LOCAL, PULL, PUSH -> SET;
      case GROUP -> last.kind() == OperatorPass.Kind.VALUES ? GROUP_KEYS : GROUPS;
      case SPREAD -> SPREAD;
      case ORDER -> ORDER;
      case OUTPUT -> OUTPUT;
      case OUTPUT_TO -> OUTPUT_TO;
      case SUM_LONG -> SUM_LONG;
      case SUM_DOUBLE -> SUM_DOUBLE;
      case MIN -> MIN;
      case MAX -> MAX;
      case EDGES -> EDGES;
      case VALUES -> VALUES;
    };
  }

  @Override
  public RuntimeType runtimeEnum() {
    return RuntimeType.ENDING;
  }

  @Override
  public String runtimeName() {
    return name();
  }
}
