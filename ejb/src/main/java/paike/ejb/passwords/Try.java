package paike.ejb.passwords;

import paike.db.account.WrongPassword;

/**
 * Someone's try at a password.
 *
 * @param target see {@link WrongPassword#target}
 * @param sender see {@link WrongPassword#sender}
 */
record Try(String target, String sender) {

    private static final String KNOWN = "known ";

    /** From someone who has shown before that they know this password. */
    static Try byKnown(String target, String mark) {
        return new Try(target, KNOWN + mark);
    }

    static boolean isKnown(String sender) {
        return sender.startsWith(KNOWN);
    }
}
