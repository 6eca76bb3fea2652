/** Internal: from a checked tree to the engine's values. Not part of the API. */
@NullMarked
package org.thiele.cases.internal.read;

import org.jspecify.annotations.NullMarked;
