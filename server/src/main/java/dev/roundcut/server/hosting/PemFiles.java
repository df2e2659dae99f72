package dev.roundcut.server.hosting;

import dev.roundcut.server.errors.SetupException;
import io.grpc.util.CertificateUtils;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.Signature;
import java.security.cert.X509Certificate;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.Base64;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the files that the TLS flags name. gRPC's own errors name no file, and it starts with a key
 * that does not fit its certificate, only to fail every handshake.
 */
final class PemFiles {
  private static final Pattern PKCS8 =
      Pattern.compile("-----BEGIN PRIVATE KEY-----([^-]*)-----END PRIVATE KEY-----");

  /** The kinds of key, each with a signature by which to test it. */
  private static final Map<String, String> SIGNATURES =
      Map.of("RSA", "SHA256withRSA", "EC", "SHA256withECDSA", "EdDSA", "EdDSA");

  private PemFiles() {}

  /** The key in {@code --tls-key}, which must be that of the certificate in {@code --tls-cert}. */
  static PrivateKey keyOf(X509Certificate certificate, Path certificateFile, Path file) {
    var encoded = new PKCS8EncodedKeySpec(pkcs8(file));
    for (Map.Entry<String, String> kind : SIGNATURES.entrySet()) {
      try {
        PrivateKey key = KeyFactory.getInstance(kind.getKey()).generatePrivate(encoded);
        if (fits(key, Signature.getInstance(kind.getValue()), certificate.getPublicKey())) {
          return key;
        }
        throw new SetupException(
            "--tls-key %s: it is not the key of the first certificate in %s; give that one's key"
                .formatted(file, certificateFile));
      } catch (GeneralSecurityException ofAnotherKind) {
        // The next kind may read it.
      }
    }
    throw new SetupException(
        "--tls-key "
            + file
            + ": its key is damaged, or of a kind that cannot be used; give a certificate and key"
            + " for RSA, EC (P-256, P-384 or P-521), Ed25519 or Ed448");
  }

  /** The certificates in a file, at least one. */
  static X509Certificate[] certificates(String flag, Path file) {
    String fault = flag + " " + file + ": it holds no certificate; give one or more in PEM";
    try (InputStream text = open(flag, file)) {
      X509Certificate[] found = CertificateUtils.getX509Certificates(text);
      if (found.length == 0) {
        throw new SetupException(fault);
      }
      return found;
    } catch (IOException | GeneralSecurityException malformed) {
      throw new SetupException(fault, malformed);
    }
  }

  private static byte[] pkcs8(Path file) {
    String fault =
        ("--tls-key %1$s: it holds no unencrypted PKCS #8 key in PEM;"
                + " convert it with: openssl pkey -in %1$s -out NEW")
            .formatted(file);
    try (InputStream text = open("--tls-key", file)) {
      Matcher block = PKCS8.matcher(new String(text.readAllBytes(), StandardCharsets.US_ASCII));
      if (!block.find()) {
        throw new SetupException(fault);
      }
      return Base64.getMimeDecoder().decode(block.group(1));
    } catch (IOException | IllegalArgumentException malformed) {
      throw new SetupException(fault, malformed);
    }
  }

  private static InputStream open(String flag, Path file) throws IOException {
    if (!Files.isReadable(file) || Files.isDirectory(file)) {
      throw new SetupException(flag + " " + file + ": it cannot be read; name a PEM file");
    }
    return Files.newInputStream(file);
  }

  private static boolean fits(PrivateKey key, Signature signature, PublicKey certified)
      throws GeneralSecurityException {
    // Some providers refuse to verify an empty message.
    signature.initSign(key);
    signature.update((byte) 0);
    byte[] signed = signature.sign();
    try {
      signature.initVerify(certified);
      signature.update((byte) 0);
      return signature.verify(signed);
    } catch (GeneralSecurityException ofAnotherKind) {
      return false;
    }
  }
}
