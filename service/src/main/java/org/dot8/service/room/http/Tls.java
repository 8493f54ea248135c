package org.dot8.service.room.http;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.InvalidKeyException;
import java.security.KeyFactory;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.Signature;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.security.spec.PKCS8EncodedKeySpec;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocketFactory;
import javax.net.ssl.TrustManager;
import org.dot8.messages.Messages;

/** The room's certificate and key, from PEM files. */
public final class Tls {
    private static final Messages MESSAGES = Messages.of(Tls.class);
    private static final Pattern KEY = Pattern.compile("-----BEGIN PRIVATE KEY-----([^-]+)-----END");
    private static final Map<String, String> SIGNATURES = Map.of("RSA", "SHA256withRSA", "EC", "SHA256withECDSA");
    /**
     * CUPS takes a session ticket of TLS 1.3 for the start of an answer, and hangs. Java 17 has no switch for tickets, but
     * sends none for sessions of more than a week.
     */
    private static final int TOO_LONG_FOR_A_TICKET = (int) Duration.ofDays(8).toSeconds();

    private static final int DNS_NAME = 2;
    private static final int IP_ADDRESS = 7;

    private final SSLSocketFactory sockets;
    private final List<String> names = new ArrayList<>();

    public Tls(Path certificateFile, Path keyFile) throws IOException {
        X509Certificate[] chain = chain(certificateFile);
        try {
            char[] none = {};
            KeyStore store = KeyStore.getInstance("PKCS12");
            store.load(null, none);
            store.setKeyEntry("room", key(keyFile, chain[0]), none, chain);
            KeyManagerFactory keys = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
            keys.init(store, none);
            SSLContext context = SSLContext.getInstance("TLS");
            context.init(keys.getKeyManagers(), new TrustManager[0], null);
            context.getServerSessionContext().setSessionCacheSize(1);
            context.getServerSessionContext().setSessionTimeout(TOO_LONG_FOR_A_TICKET);
            sockets = context.getSocketFactory();
            for (List<?> name : Objects.requireNonNullElse(chain[0].getSubjectAlternativeNames(), List.<List<?>>of())) {
                if (name.get(0).equals(DNS_NAME) || name.get(0).equals(IP_ADDRESS)) {
                    names.add(name.get(1).toString());
                }
            }
        } catch (GeneralSecurityException | IllegalArgumentException e) {
            throw MESSAGES.failure(e, "key.unusable", keyFile, certificateFile);
        }
    }

    /** Returns the host names that the certificate is for. */
    public List<String> names() {
        return List.copyOf(names);
    }

    Socket over(Socket plain) throws IOException {
        return sockets.createSocket(plain, null, false);
    }

    private static X509Certificate[] chain(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            X509Certificate[] chain = CertificateFactory.getInstance("X.509")
                    .generateCertificates(in)
                    .toArray(X509Certificate[]::new);
            if (chain.length == 0) {
                throw new CertificateException("empty");
            }
            return chain;
        } catch (CertificateException e) {
            throw MESSAGES.failure(e, "certificate.unusable", file);
        }
    }

    /** Another certificate's key would be taken without a word, and then fail every handshake. */
    private static PrivateKey key(Path file, X509Certificate certificate) throws IOException, GeneralSecurityException {
        Matcher pem = KEY.matcher(Files.readString(file, ISO_8859_1));
        if (!pem.find()) {
            throw MESSAGES.failure("key.form", file);
        }
        String algorithm = certificate.getPublicKey().getAlgorithm();
        PrivateKey key = KeyFactory.getInstance(algorithm)
                .generatePrivate(new PKCS8EncodedKeySpec(Base64.getMimeDecoder().decode(pem.group(1))));
        Signature trial = Signature.getInstance(SIGNATURES.getOrDefault(algorithm, algorithm));
        trial.initSign(key);
        byte[] signed = trial.sign();
        trial.initVerify(certificate.getPublicKey());
        if (!trial.verify(signed)) {
            throw new InvalidKeyException("not the certificate's");
        }
        return key;
    }
}
