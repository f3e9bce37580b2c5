/** The data of a workspace as immutable records: requests, environments, exchanges and messages. No I/O. */
@NullMarked
package dev.dashbot.workspace;

import org.jspecify.annotations.NullMarked;
