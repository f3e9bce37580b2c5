package dev.dashbot.codegen.writer;

import static java.util.stream.Collectors.joining;

import dev.dashbot.codegen.call.Call;
import dev.dashbot.codegen.call.Chunk;
import dev.dashbot.codegen.call.Value;
import java.util.regex.Pattern;

/** PowerShell with Invoke-WebRequest. */
public final class PowerShell extends SourceWriter {
    /** PowerShell takes typographic quotes for plain ones. */
    private static final Pattern SINGLE_QUOTE = Pattern.compile("['‘’‚‛]");

    private static final String SPECIAL_IN_DOUBLE_QUOTES = "`$\"“”„";

    private static final String ENV = """
        function Get-Env([string] $Name) {
            $value = [Environment]::GetEnvironmentVariable($Name)
            if (-not $value) { throw "Set the environment variable $Name." }
            $value
        }""";

    public PowerShell() {
        super("#");
    }

    @Override
    String usage() {
        return "Needs PowerShell 7, and no module: pwsh request.ps1";
    }

    @Override
    boolean answersDigest(Call call) {
        return true;
    }

    @Override
    String main(Call call) {
        Lines out = send(call, "");
        out.add("$response.StatusCode\n$text");
        return blocks("$ErrorActionPreference = 'Stop'", helpers("\n\n"), out);
    }

    @Override
    String tokenFunction(Call call) {
        return Lines.fill("""
            function Get-AccessToken {
            §
                $token = if ($response.StatusCode -lt 300) { (ConvertFrom-Json $text).access_token }
                if (-not $token) { throw "The token URL answered $($response.StatusCode) with no access token." }
                $token
            }""", send(call, "    "));
    }

    private Lines send(Call call, String indent) {
        noteHeadersBeyondAscii(call);
        noteUntypedBody(call);
        Lines out = new Lines(indent);
        out.add(
                "$request = @{\n    § = §",
                Call.COMMON_METHODS.contains(call.method()) ? "Method" : "CustomMethod",
                literal(call.method()));
        out.add("    Uri = §", text(parsedUrl(call)));
        out.list(
                "    Headers = @{",
                "        §",
                "    }",
                mergedHeaders(call.withoutHeader(Call.CONTENT_TYPE)).stream()
                        .map(header -> literal(header.name()) + " = " + text(header.value())));
        call.header(Call.CONTENT_TYPE).ifPresent(type -> out.add("    ContentType = §", text(type)));
        if (call.hasBody()) {
            out.add(
                    "    Body = [byte[]] (§)",
                    call.body().stream().map(this::bytes).collect(joining(" +\n        ")));
        }
        call.digest().ifPresent(login -> out.add("""
                Credential = [pscredential]::new(§, (ConvertTo-SecureString -String (§) -AsPlainText -Force))
                AllowUnencryptedAuthentication = $true
            """, text(login.username()), text(login.password())));
        // A redirect that is not followed is reported as an error, beside the response.
        out.addIf(
                !call.settings().followRedirects(), "    MaximumRedirection = 0\n    ErrorAction = 'SilentlyContinue'");
        out.addIf(!call.settings().verifyTls(), "    SkipCertificateCheck = $true");
        out.addIf(call.hasTimeout(), "    TimeoutSec = §", call.timeoutWholeSeconds());
        out.add("""
                SkipHeaderValidation = $true
                SkipHttpErrorCheck = $true
            }
            $response = Invoke-WebRequest @request
            $text = [Text.Encoding]::UTF8.GetString($response.RawContentStream.ToArray())
            """);
        return out;
    }

    private String bytes(Chunk chunk) {
        return chunk(chunk, value -> utf8(text(value)), path -> "[IO.File]::ReadAllBytes((Convert-Path " + path + "))");
    }

    private static String utf8(String expression) {
        return "[Text.Encoding]::UTF8.GetBytes(" + expression + ")";
    }

    @Override
    String literal(String text) {
        if (Quoting.isVerbatim(text)) {
            return "'" + SINGLE_QUOTE.matcher(text).replaceAll("$0$0") + "'";
        }
        return text.codePoints().mapToObj(PowerShell::inDoubleQuotes).collect(joining("", "\"", "\""));
    }

    private static String inDoubleQuotes(int character) {
        int named = "\n\r\t".indexOf(character);
        if (named >= 0) {
            return "`" + "nrt".charAt(named);
        } else if (!Quoting.isVisible(character)) {
            return "`u{%X}".formatted(character);
        }
        return (SPECIAL_IN_DOUBLE_QUOTES.indexOf(character) >= 0 ? "`" : "") + Character.toString(character);
    }

    @Override
    String input(String name) {
        return calling(ENV, "(Get-Env §)", literal(name));
    }

    @Override
    String accessToken() {
        return "(Get-AccessToken)";
    }

    @Override
    String encode(Value.Encoding encoding, String expression) {
        return switch (encoding) {
            case PERCENT -> "[Uri]::EscapeDataString(" + expression + ")";
            case JSON -> "((ConvertTo-Json -InputObject (" + expression + ")) -replace '^\"|\"$')";
            case BASE64 -> "[Convert]::ToBase64String(" + utf8(expression) + ")";
        };
    }
}
