/** Internal: the properties of fluid and bed at one section. Not part of the API. */
@NullMarked
package org.thiele.engine.internal.physics;

import org.jspecify.annotations.NullMarked;
