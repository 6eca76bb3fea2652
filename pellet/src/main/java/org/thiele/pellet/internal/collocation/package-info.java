/** Internal: the full pellet model, collocation on finite elements. Not part of the API. */
@NullMarked
package org.thiele.pellet.internal.collocation;

import org.jspecify.annotations.NullMarked;
