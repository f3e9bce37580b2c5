/**
 * Finds the curl commands in pasted text and splits them into words, as bash, cmd or PowerShell would. Knows nothing of
 * curl's options, runs nothing and reads no file.
 */
@NullMarked
package dev.dashbot.imports.curl.shell;

import org.jspecify.annotations.NullMarked;
