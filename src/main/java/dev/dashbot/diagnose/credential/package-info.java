/** Rules about credentials. Their findings never quote one. */
@NullMarked
package dev.dashbot.diagnose.credential;

import org.jspecify.annotations.NullMarked;
