package dev.dashbot.auth.crypto;

import dev.dashbot.base.Problem;

/** Why a text is no private key to sign with. No wording quotes the text. */
enum KeyFault {
    EMPTY("The private key is empty. Paste it as PEM, or fill in the variable that holds it."),
    NOT_PEM("The key is not a private key in PEM form. Paste all of it, from its BEGIN line to its END line."),
    DAMAGED("The private key is damaged or cut short. Copy it again, from its BEGIN line to its END line."),
    PUBLIC("The key is a public key, which can only verify. Paste the private key of the pair."),
    CERTIFICATE("The key is a certificate, which holds only a public key. Paste the private key that belongs to it."),
    ENCRYPTED(
            "The private key is encrypted with a passphrase. Decrypt it with `openssl pkey -in FILE`, and paste the result."),
    OPENSSH(
            "The private key is in OpenSSH's format. Convert a copy with `ssh-keygen -p -m PKCS8 -f FILE`, and paste that.");

    private final String wording;

    KeyFault(String wording) {
        this.wording = wording;
    }

    Problem problem() {
        return Problem.invalid("auth", wording);
    }
}
