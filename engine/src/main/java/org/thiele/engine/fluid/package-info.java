/** Species, their data, and the fluid that they make up. Units are SI. */
@NullMarked
package org.thiele.engine.fluid;

import org.jspecify.annotations.NullMarked;
