/**
 * One catalyst particle: its models, its steady states and its transport criteria. Units are SI.
 */
@NullMarked
package org.thiele.pellet;

import org.jspecify.annotations.NullMarked;
