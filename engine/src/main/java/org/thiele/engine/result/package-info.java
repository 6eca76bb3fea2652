/** What a run gives. Units are SI; a volume counts from the inlet of the first bed. */
@NullMarked
package org.thiele.engine.result;

import org.jspecify.annotations.NullMarked;
