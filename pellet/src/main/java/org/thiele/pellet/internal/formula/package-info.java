/** Internal: formulas, their exact derivatives and their bytecode. Not part of the API. */
@NullMarked
package org.thiele.pellet.internal.formula;

import org.jspecify.annotations.NullMarked;
