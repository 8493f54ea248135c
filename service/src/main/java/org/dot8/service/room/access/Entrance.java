package org.dot8.service.room.access;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dot8.messages.Messages;
import org.dot8.service.room.Refusal;
import org.dot8.service.room.http.Reply;
import org.dot8.service.room.http.Request;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** What every request passes first: it gets its language, and is turned away if another site is behind it. */
public final class Entrance {
    private static final Logger LOG = LoggerFactory.getLogger(Entrance.class);
    private static final Messages MESSAGES = Messages.of(Entrance.class);
    private static final Pattern AUTHORITY = Pattern.compile("(\\[[0-9a-f:.]+]|[a-z0-9.-]+?)\\.?(:\\d{1,5})?");
    private static final List<String> METHODS = List.of("GET", "HEAD", "POST");
    private static final List<String> LANGUAGES = List.of("en", "ru");
    private static final String POLICY = "default-src 'none'; style-src 'self'; script-src 'self'; img-src 'self'; "
            + "connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

    private final List<String> hostNames;
    private final Function<Request, Reply> pages;
    private final Function<Request, Reply> printers;

    /** The room answers to its own address, to {@code localhost} on loopback, and to the given names. */
    public Entrance(List<String> hostNames, Function<Request, Reply> pages, Function<Request, Reply> printers) {
        this.hostNames =
                hostNames.stream().map(name -> name.toLowerCase(Locale.ROOT)).toList();
        this.pages = pages;
        this.printers = printers;
    }

    public Reply serve(Request request) {
        speak(request.header("Accept-Language").orElse(""));
        Reply reply = answer(request)
                .with("Content-Security-Policy", POLICY)
                .with("X-Content-Type-Options", "nosniff")
                .with("Referrer-Policy", "same-origin")
                .with("Cache-Control", "no-store");
        return reply.status() == 401
                ? reply.with("WWW-Authenticate", "Basic realm=\"dot8\", charset=\"UTF-8\"")
                : reply;
    }

    /** Chooses the best of the wished languages for this thread; failing that, the room's own. */
    public static void speak(String wishes) {
        String best;
        try {
            best = Locale.lookupTag(Locale.LanguageRange.parse(wishes), LANGUAGES);
        } catch (IllegalArgumentException | IndexOutOfBoundsException malformed) {
            best = null;
        }
        boolean russian = (best == null ? Locale.getDefault().getLanguage() : best).equalsIgnoreCase("ru");
        Messages.speak(russian ? Locale.forLanguageTag("ru") : Locale.ENGLISH);
    }

    private Reply answer(Request request) {
        if (!isOwnHost(request)) {
            return Reply.refusing(new Refusal(Refusal.Kind.FORBIDDEN, MESSAGES.get("host.foreign")));
        }
        if (!METHODS.contains(request.method())) {
            return Reply.text(405, MESSAGES.get("method.unknown")).with("Allow", String.join(", ", METHODS));
        }
        if (request.isPost() && isFromAnotherSite(request)) {
            return Reply.refusing(new Refusal(Refusal.Kind.FORBIDDEN, MESSAGES.get("origin.foreign")));
        }
        try {
            return (request.isPost() && request.hasType("application/ipp") ? printers : pages).apply(request);
        } catch (RuntimeException e) {
            // The exception's own message may quote a document.
            String sentence = MESSAGES.get("crashed", e.getClass().getName());
            LOG.error("{}", sentence);
            LOG.debug("At {}", Arrays.asList(e.getStackTrace()));
            return Reply.text(500, sentence);
        }
    }

    /** Another site can point a name of its own at this address, and would then count as the same origin. */
    private boolean isOwnHost(Request request) {
        Matcher authority = AUTHORITY.matcher(request.authority().toLowerCase(Locale.ROOT));
        if (!authority.matches()) {
            return false;
        }
        String host = authority.group(1);
        InetAddress here = request.localAddress();
        return isLiteralOf(here, host)
                || (here.isLoopbackAddress() && host.equals("localhost"))
                || hostNames.contains(host)
                || hostNames.contains(host.replaceFirst("^[^.]+", "*"));
    }

    /** IPv6 has many spellings. What stands in brackets is never looked up. */
    private static boolean isLiteralOf(InetAddress address, String host) {
        try {
            return host.startsWith("[")
                    ? InetAddress.getByName(host).equals(address)
                    : host.equals(address.getHostAddress());
        } catch (UnknownHostException malformed) {
            return false;
        }
    }

    private static boolean isFromAnotherSite(Request request) {
        return request.header("Origin")
                        .filter(origin -> !origin.equalsIgnoreCase(request.origin()))
                        .isPresent()
                || request.header("Sec-Fetch-Site")
                        .filter(site -> site.endsWith("-site"))
                        .isPresent();
    }
}
