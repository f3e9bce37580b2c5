package dev.dashbot.oauth2;

import dev.dashbot.base.Cancellation;
import java.time.Duration;

/** For whom a provider is called, and on what terms. */
record Call(Client client, boolean verifyTls, Duration timeout, Cancellation cancellation) {}
