package paike.benchmark.load;

import java.nio.charset.StandardCharsets;

/** A GET, as it goes over the wire. */
@SuppressWarnings("ArrayRecordComponent")
record Request(byte[] bytes) {

    /** @param headers whole lines, without their ends */
    static Request get(String path, String... headers) {
        StringBuilder text =
                new StringBuilder("GET " + path + " HTTP/1.1\r\nHost: 127.0.0.1\r\nAccept-Language: zh\r\n");
        for (String header : headers) {
            text.append(header).append("\r\n");
        }
        return new Request(text.append("\r\n").toString().getBytes(StandardCharsets.US_ASCII));
    }
}
