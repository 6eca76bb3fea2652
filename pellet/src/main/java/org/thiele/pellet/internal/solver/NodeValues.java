package org.thiele.pellet.internal.solver;

import java.util.Arrays;

/** The unknowns of a pellet: its {@link Fields} at nodes from the centre to the surface. */
public class NodeValues {
  public final int fields;

  /** Field k at a node, at {@code node * fields + k}. */
  public double[] values = new double[0];

  /** The mean rate at which each key forms. */
  public final double[] flux;

  /** The bulk state that the values belong to. */
  public final double[] bulk;

  public final int[] key;

  private int size;

  public NodeValues(int fields, int variables) {
    this.fields = fields;
    flux = new double[fields];
    key = new int[fields];
    bulk = new double[variables];
  }

  /** The number of values. */
  public final int size() {
    return size;
  }

  /** Takes another number of nodes, and leaves the values to be filled. */
  public final void setNodes(int nodes) {
    setSize(nodes * fields);
  }

  private void setSize(int count) {
    size = count;
    if (values.length < size) {
      // One that has grown once is likely to grow again.
      values = new double[values.length == 0 ? size : 2 * size];
    }
  }

  public final void copyValues(NodeValues other) {
    setSize(other.size);
    System.arraycopy(other.values, 0, values, 0, size);
    for (int k = 0; k < fields; k++) {
      flux[k] = other.flux[k];
      key[k] = other.key[k];
    }
    System.arraycopy(other.bulk, 0, bulk, 0, bulk.length);
  }

  /** Fills the nodes with bulk fluid. */
  public final void flood(double[] state, int[] keys) {
    System.arraycopy(state, 0, bulk, 0, bulk.length);
    System.arraycopy(keys, 0, key, 0, fields);
    Arrays.fill(flux, 0);
    for (int at = 0; at < size; at++) {
      values[at] = state[key[at % fields]];
    }
  }

  /** The largest magnitude of a field. */
  public final double largest(int field) {
    double largest = 0;
    for (int at = field; at < size; at += fields) {
      double own = Math.abs(values[at]);
      largest = own > largest ? own : largest;
    }
    return largest;
  }
}
