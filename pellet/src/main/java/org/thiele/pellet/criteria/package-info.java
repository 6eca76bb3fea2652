/** Whether transport disguises a reaction's kinetics. */
@NullMarked
package org.thiele.pellet.criteria;

import org.jspecify.annotations.NullMarked;
