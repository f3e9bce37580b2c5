/** What every rule works with: the request as mended so far, the API's reaction to it, and the notes taken. */
@NullMarked
package dev.dashbot.diagnose.inquiry;

import org.jspecify.annotations.NullMarked;
