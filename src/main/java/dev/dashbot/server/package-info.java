/** The HTTP API, the WebSocket and the web app's files. Routes parse, call a service and answer. */
@NullMarked
package dev.dashbot.server;

import org.jspecify.annotations.NullMarked;
