/** What an editor of cases needs to know of files. Not promised. */
@NullMarked
package org.thiele.cases.shared;

import org.jspecify.annotations.NullMarked;
