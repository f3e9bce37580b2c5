/**
 * The door for coding agents: an MCP server, with a class for each tool. Only what the user has saved is sent with stored
 * credentials, and what an agent writes is saved only by the user.
 */
@NullMarked
package dev.dashbot.mcp;

import org.jspecify.annotations.NullMarked;
