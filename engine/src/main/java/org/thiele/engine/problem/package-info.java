/** What is to be computed: feed, beds and target. Units are SI. */
@NullMarked
package org.thiele.engine.problem;

import org.jspecify.annotations.NullMarked;
