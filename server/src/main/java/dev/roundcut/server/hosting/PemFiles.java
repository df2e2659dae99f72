package dev.roundcut.server.hosting;

import dev.roundcut.server.errors.SetupException;
import io.grpc.util.CertificateUtils;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.Signature;
import java.security.cert.X509Certificate;

/**
 * Checks the files that the TLS flags name. gRPC's own errors name no file, and it starts with a
 * key that does not fit its certificate, only to fail every handshake.
 */
public final class PemFiles {
  private PemFiles() {}

  /** Refuses a file that holds no certificate. */
  public static void requireCertificates(String flag, Path file) {
    certificates(flag, file);
  }

  /** Refuses {@code --tls-cert} and {@code --tls-key} unless they are a pair. */
  public static void requirePair(Path certificate, Path key) {
    PublicKey certified = certificates("--tls-cert", certificate)[0].getPublicKey();
    if (!fits(privateKey(key), certified)) {
      throw new SetupException(
          "--tls-key %s: it is not the key of the first certificate in %s; give that one's key"
              .formatted(key, certificate));
    }
  }

  private static X509Certificate[] certificates(String flag, Path file) {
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

  private static PrivateKey privateKey(Path file) {
    try (InputStream text = open("--tls-key", file)) {
      return CertificateUtils.getPrivateKey(text);
    } catch (IOException | GeneralSecurityException | IllegalArgumentException malformed) {
      throw new SetupException(
          ("--tls-key %1$s: it holds no unencrypted PKCS #8 key for RSA or EC, in PEM;"
                  + " convert it with: openssl pkey -in %1$s -out NEW")
              .formatted(file),
          malformed);
    }
  }

  private static InputStream open(String flag, Path file) throws IOException {
    if (!Files.isReadable(file) || Files.isDirectory(file)) {
      throw new SetupException(flag + " " + file + ": it cannot be read; name a PEM file");
    }
    return Files.newInputStream(file);
  }

  private static boolean fits(PrivateKey key, PublicKey certified) {
    try {
      Signature signature =
          Signature.getInstance(
              key.getAlgorithm().equals("RSA") ? "SHA256withRSA" : "SHA256withECDSA");
      signature.initSign(key);
      byte[] signed = signature.sign();
      signature.initVerify(certified);
      return signature.verify(signed);
    } catch (GeneralSecurityException ofAnotherKind) {
      return false;
    }
  }
}
