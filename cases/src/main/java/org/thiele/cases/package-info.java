/** Case files: start at {@link org.thiele.cases.CaseFile}. */
@NullMarked
package org.thiele.cases;

import org.jspecify.annotations.NullMarked;
