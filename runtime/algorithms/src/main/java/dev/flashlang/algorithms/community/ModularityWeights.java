package dev.flashlang.algorithms.community;

/** The weights for which modularity is defined. */
final class ModularityWeights {
  private ModularityWeights() {}

  /** Returns the weight of an edge, and refuses a negative or infinite one. */
  static double checked(double weight) {
    if (!(weight >= 0 && Double.isFinite(weight))) {
      throw new IllegalArgumentException(
          "modularity needs finite weights of at least 0, but an edge weighs " + weight);
    }
    return weight;
  }

  /** Returns the sum of all weighted degrees, and refuses one that overflowed. */
  static double checkedTotal(double total) {
    if (Double.isInfinite(total)) {
      throw new ArithmeticException("the sum of the weights is too large for a double");
    }
    return total;
  }
}
