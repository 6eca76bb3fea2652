/** Internal: range checks on arguments. Not part of the API. */
@NullMarked
package org.thiele.pellet.internal.check;

import org.jspecify.annotations.NullMarked;
