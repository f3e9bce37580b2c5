package dev.dashbot.codegen.call;

import java.util.List;
import java.util.Optional;

/**
 * What generated code does.
 *
 * @param tokenCall the call whose JSON answer has the {@code access_token} that the main call needs
 */
public record Program(Call call, Optional<Call> tokenCall, List<String> notes) {}
