package dev.dashbot.diagnose.inquiry;

import dev.dashbot.contract.Contract;
import dev.dashbot.secret.Masker;
import dev.dashbot.send.SendRecord;
import dev.dashbot.workspace.Environment;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * What is known beyond the request and its last send.
 *
 * @param otherEnvironments those that are not in force
 * @param lastWorked the newest earlier send that the API accepted
 */
public record Background(
        Optional<Contract> contract,
        List<Environment> otherEnvironments,
        Supplier<Optional<SendRecord>> lastWorked,
        Masker masker) {}
