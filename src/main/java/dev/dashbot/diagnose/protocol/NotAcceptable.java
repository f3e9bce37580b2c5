package dev.dashbot.diagnose.protocol;

import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.MediaTypes;
import dev.dashbot.diagnose.inquiry.Reaction;
import dev.dashbot.diagnose.inquiry.Rule;
import java.util.Optional;
import java.util.stream.Stream;

/** The API can't answer in a format that Accept allows. */
final class NotAcceptable implements Rule {
    @Override
    public void examine(Inquiry inquiry) {
        Reaction reaction = inquiry.reaction();
        if (!reaction.is(406) || inquiry.hasFound("header_misspelt")) {
            return;
        }
        String accept = inquiry.setup().header("Accept").orElse("*/*");
        Stream<String> specified = inquiry.background().contract().stream()
                .flatMap(contract -> contract.responseContent(200).keySet().stream());
        Optional<String> named = Stream.concat(
                        MediaTypes.in(reaction.header("Accept").orElse("") + " " + reaction.text()).stream(), specified)
                .filter(type -> !MediaTypes.in(accept).contains(type) && !type.contains("*"))
                .findFirst();
        String lead = "The API can't answer in the format that `Accept` asks for, " + inquiry.quote(accept) + ". ";
        if (named.isPresent()) {
            inquiry.fix(
                    "not_acceptable",
                    lead + "It offers " + inquiry.quote(named.get()) + ".",
                    inquiry.setup().withHeader("Accept", named.get()));
        } else if (!MediaTypes.in(accept).contains(MediaTypes.JSON)) {
            inquiry.fix(
                    "not_acceptable", lead + "Ask for JSON.", inquiry.setup().withHeader("Accept", MediaTypes.JSON));
        } else if (!accept.contains("*/*")) {
            inquiry.fix(
                    "not_acceptable",
                    lead + "Let it choose, with `*/*`.",
                    inquiry.setup().withHeader("Accept", "*/*"));
        }
    }
}
