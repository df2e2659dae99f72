package dev.roundcut.server.hosting;

import com.google.common.base.Ascii;
import com.google.common.hash.Hashing;
import dev.roundcut.server.errors.ErrorReason;
import dev.roundcut.server.errors.ServiceException;
import dev.roundcut.server.errors.SetupException;
import io.grpc.Metadata;
import io.grpc.ServerCall;
import io.grpc.ServerCallHandler;
import io.grpc.ServerInterceptor;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A shared secret: a client's header, and the server's check of it. It comes from a file or the
 * environment, since a flag would show in the list of processes, and no message repeats it.
 */
public final class BearerToken implements ServerInterceptor {
  private static final String VARIABLE = "ROUNDCUT_TOKEN";
  private static final String SCHEME = "Bearer ";
  private static final Metadata.Key<String> AUTHORIZATION =
      Metadata.Key.of("authorization", Metadata.ASCII_STRING_MARSHALLER);

  private final String secret;

  private BearerToken(String text, String source) {
    secret = text.replace("\uFEFF", "").strip();
    if (!secret.matches("[!-~]+")) {
      throw new SetupException(
          source + ": it holds no token; give one word of ASCII letters, digits or punctuation");
    }
  }

  /** The token in the file if one is named, else that in the environment, if any. */
  public static Optional<BearerToken> find(@Nullable Path file) {
    if (file == null) {
      return Optional.ofNullable(System.getenv(VARIABLE))
          .map(text -> new BearerToken(text, VARIABLE));
    }
    try {
      return Optional.of(new BearerToken(Files.readString(file), "--token-file " + file));
    } catch (IOException unreadable) {
      throw new SetupException(
          "--token-file " + file + ": it cannot be read; name a UTF-8 file that holds the token",
          unreadable);
    }
  }

  /** The headers that bear this token. */
  public Metadata headers() {
    Metadata headers = new Metadata();
    headers.put(AUTHORIZATION, SCHEME + secret);
    return headers;
  }

  @Override
  public <I, O> ServerCall.Listener<I> interceptCall(
      ServerCall<I, O> call, Metadata headers, ServerCallHandler<I, O> next) {
    String header = headers.get(AUTHORIZATION);
    if (header != null && accepts(header)) {
      return next.startCall(call, headers);
    }
    return new ServiceException(
            ErrorReason.BAD_TOKEN,
            "the token is missing or wrong; send the server's as 'authorization: Bearer TOKEN'")
        .refuse(call);
  }

  // Comparing digests takes the same time whatever the secret's content and length.
  private boolean accepts(String header) {
    return header.length() > SCHEME.length()
        && Ascii.equalsIgnoreCase(header.substring(0, SCHEME.length()), SCHEME)
        && MessageDigest.isEqual(digest(header.substring(SCHEME.length())), digest(secret));
  }

  private static byte[] digest(String text) {
    return Hashing.sha256().hashString(text, StandardCharsets.UTF_8).asBytes();
  }
}
