/** What is wrong with an input, and where. */
@NullMarked
package org.thiele.cases.message;

import org.jspecify.annotations.NullMarked;
