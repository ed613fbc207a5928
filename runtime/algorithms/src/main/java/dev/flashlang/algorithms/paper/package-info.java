/**
 * The programs of Qin et al., "Taming the Expressiveness and Programmability of Graph Analytical
 * Queries", in their plain form. They show the language; the other packages have the faster
 * methods.
 */
@NullMarked
package dev.flashlang.algorithms.paper;

import org.jspecify.annotations.NullMarked;
