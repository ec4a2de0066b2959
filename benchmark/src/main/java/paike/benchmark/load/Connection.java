package paike.benchmark.load;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One kept-alive HTTP connection to loopback. It shares the processors with the server, and the JDK's own client takes
 * more time over a request than the server does, which would make every two rates look alike.
 */
final class Connection implements Closeable {

    private static final int PATIENCE_MILLIS = 60_000;
    private static final int HEXADECIMAL = 16;

    private final int port;
    private final byte[] scratch = new byte[64 * 1024];
    private @Nullable Socket socket;
    private InputStream in = InputStream.nullInputStream();

    Connection(int port) {
        this.port = port;
    }

    /** Returns the length of the answer's body. Any status but 200 is a failure. */
    int fetch(Request request) throws IOException {
        if (socket == null) {
            socket = new Socket(InetAddress.getLoopbackAddress(), port);
            socket.setSoTimeout(PATIENCE_MILLIS);
            socket.setTcpNoDelay(true);
            in = new BufferedInputStream(socket.getInputStream());
        }
        socket.getOutputStream().write(request.bytes());
        String status = line();
        int length = -1;
        boolean last = false;
        for (String header = line(); !header.isEmpty(); header = line()) {
            String lower = header.toLowerCase(Locale.ROOT);
            last |= lower.equals("connection: close");
            if (lower.startsWith("content-length:")) {
                length =
                        Integer.parseInt(lower.substring(lower.indexOf(':') + 1).strip());
            }
        }
        if (!status.startsWith("HTTP/1.1 200")) {
            throw new IOException(status);
        }
        int received = length < 0 ? skipChunks() : skip(length);
        if (last) {
            hangUp();
        }
        return received;
    }

    @Override
    public void close() throws IOException {
        hangUp();
    }

    /** The next request opens it again. */
    void hangUp() throws IOException {
        if (socket != null) {
            socket.close();
            socket = null;
        }
    }

    private int skipChunks() throws IOException {
        int total = 0;
        int size;
        do {
            size = skip(Integer.parseInt(line(), HEXADECIMAL));
            total += size;
            line();
        } while (size > 0);
        return total;
    }

    private int skip(int length) throws IOException {
        for (int left = length; left > 0; ) {
            int read = in.read(scratch, 0, Math.min(left, scratch.length));
            if (read < 0) {
                throw new EOFException("The answer was cut short");
            }
            left -= read;
        }
        return length;
    }

    private String line() throws IOException {
        StringBuilder line = new StringBuilder();
        for (int next = in.read(); next != '\n'; next = in.read()) {
            if (next < 0) {
                throw new EOFException("The server closed the connection");
            }
            line.append((char) next);
        }
        return line.toString().strip();
    }
}
