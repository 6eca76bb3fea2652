package org.thiele.pellet.function;

/** A quantity that depends on the local state. It may be called from several threads at once. */
@FunctionalInterface
public interface StateFunction {
  /** Returns the value in SI units. */
  double at(LocalState state);
}
