/** Internal: the keys of a case file, and what each may hold. Not part of the API. */
@NullMarked
package org.thiele.cases.internal.schema;

import org.jspecify.annotations.NullMarked;
