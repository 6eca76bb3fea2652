package org.thiele.cases.internal.parameter;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.thiele.cases.internal.arithmetic.Amount;
import org.thiele.cases.internal.arithmetic.Expression;
import org.thiele.cases.internal.arithmetic.Expression.Reference;
import org.thiele.cases.internal.yaml.Node;
import org.thiele.pellet.shared.text.TextException;

/** A text of the case that may name parameters, read once for all the points of a study. */
final class Source {
  final Node.Scalar text;
  final List<Reference> references;

  private final boolean arithmetic;
  private @Nullable Expression expression;

  Source(Node.Scalar text) {
    this.text = text;
    references = Expression.references(text.text());
    arithmetic = Expression.isMeant(text);
  }

  /** Reads it as a number. */
  Amount value(Evaluation evaluation) {
    if (text.isEmpty()) {
      throw new TextException(
          0, "this parameter has no value", "Write a number, with its unit if it has one.");
    }
    if (!arithmetic) {
      return Amount.of(text.quantity());
    }
    Expression parsed = expression;
    if (parsed == null) {
      parsed = Expression.parse(text.text());
      expression = parsed;
    }
    return parsed.value(evaluation::amount);
  }
}
