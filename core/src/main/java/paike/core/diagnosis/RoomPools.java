package paike.core.diagnosis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import paike.core.model.Party;
import paike.core.model.Room;
import paike.core.text.Message;

/**
 * Finds the pools of rooms that are asked for more slots in a week than they have.
 *
 * <p>It is a maximum flow from meetings to the slots of their rooms. Serving the densest meetings first, and moving
 * earlier ones aside but never out, holds the most periods that any timetable could.
 */
final class RoomPools {

    private static final int ROOMS_NAMED = 5;

    /** The meetings that suit the same rooms. */
    private static final class Group {
        final List<Host> hosts = new ArrayList<>();
        final List<Demand> demands = new ArrayList<>();
        double periodsLost;
    }

    /** A room, and the slots that it has given to each group. */
    private static final class Host {
        final Room room;
        final int slots;
        final Map<Group, Integer> given = new LinkedHashMap<>();
        int free;

        Host(Room room, int slots) {
            this.room = room;
            this.slots = slots;
            this.free = slots;
        }

        void give(Group group, int count) {
            given.merge(group, count, (old, added) -> old + added == 0 ? null : old + added);
            free -= count;
        }
    }

    private final OpenSlots open;
    private final Map<String, Host> hosts = new HashMap<>();
    private final IdentityHashMap<List<Room>, Group> groupOfRooms = new IdentityHashMap<>();
    private final List<Group> groups = new ArrayList<>();

    private RoomPools(OpenSlots open) {
        this.open = open;
    }

    static List<Shortage> shortages(List<Demand> densestFirst, OpenSlots open) {
        RoomPools pools = new RoomPools(open);
        densestFirst.stream().filter(Demand::needsRoom).forEach(pools::serve);
        return pools.overbooked();
    }

    private void serve(Demand demand) {
        Group group = groupOfRooms.computeIfAbsent(demand.rooms(), this::newGroup);
        group.demands.add(demand);
        for (int slot = 0; slot < demand.slots(); slot++) {
            // Once a group has been refused, its rooms stay full.
            if (group.periodsLost > 0 || !findSlot(group)) {
                group.periodsLost += demand.density();
            }
        }
    }

    private Group newGroup(List<Room> rooms) {
        Group group = new Group();
        for (Room room : rooms) {
            group.hosts.add(hosts.computeIfAbsent(room.code(), code -> new Host(room, open.of(code))));
        }
        groups.add(group);
        return group;
    }

    /** Gives the group one more slot, along the shortest chain of groups that move aside. */
    private static boolean findSlot(Group wanting) {
        for (Host host : wanting.hosts) {
            if (host.free > 0) {
                host.give(wanting, 1);
                return true;
            }
        }
        Map<Host, Group> takenBy = new HashMap<>();
        Map<Group, Host> leaves = new HashMap<>();
        Deque<Group> queue = new ArrayDeque<>(List.of(wanting));
        while (!queue.isEmpty()) {
            Group group = queue.remove();
            for (Host host : group.hosts) {
                if (takenBy.putIfAbsent(host, group) != null) {
                    continue;
                }
                if (host.free > 0) {
                    shift(host, takenBy, leaves);
                    return true;
                }
                for (Group guest : host.given.keySet()) {
                    if (guest != wanting && leaves.putIfAbsent(guest, host) == null) {
                        queue.add(guest);
                    }
                }
            }
        }
        return false;
    }

    private static void shift(Host withFreeSlot, Map<Host, Group> takenBy, Map<Group, Host> leaves) {
        Host host = withFreeSlot;
        while (host != null) {
            Group group = Objects.requireNonNull(takenBy.get(host));
            host.give(group, 1);
            host = leaves.get(group);
            if (host != null) {
                host.give(group, -1);
            }
        }
    }

    /** Each pool is a refused group's rooms, the rooms of their guests and so on; pools that share a room are one. */
    private List<Shortage> overbooked() {
        List<Set<Host>> pools = new ArrayList<>();
        for (Group group : groups) {
            if (group.periodsLost > 0) {
                Set<Host> pool = reach(group);
                for (Set<Host> other : List.copyOf(pools)) {
                    if (!Collections.disjoint(pool, other)) {
                        pools.remove(other);
                        pool.addAll(other);
                    }
                }
                pools.add(pool);
            }
        }
        return pools.stream().map(this::shortageOf).toList();
    }

    private static Set<Host> reach(Group refused) {
        Set<Host> pool = new HashSet<>(refused.hosts);
        Deque<Host> queue = new ArrayDeque<>(pool);
        while (!queue.isEmpty()) {
            for (Group guest : queue.remove().given.keySet()) {
                guest.hosts.stream().filter(pool::add).forEach(queue::add);
            }
        }
        return pool;
    }

    private Shortage shortageOf(Set<Host> pool) {
        List<Group> confined =
                groups.stream().filter(group -> pool.containsAll(group.hosts)).toList();
        List<Demand> demands =
                confined.stream().flatMap(group -> group.demands.stream()).toList();
        String names = pool.stream()
                .map(host -> host.room.label())
                .sorted()
                .limit(ROOMS_NAMED)
                .collect(Collectors.joining(", "));
        Message reason = Message.of(
                pool.size() == 1 ? "reason.roomOverbooked" : "reason.poolOverbooked",
                pool.size() > ROOMS_NAMED ? names + ", …" : names,
                demands.stream().mapToInt(Demand::slots).sum(),
                open.week(),
                pool.stream().mapToInt(host -> host.slots).sum(),
                pool.size());
        double lost = confined.stream().mapToDouble(group -> group.periodsLost).sum();
        Set<Party> rooms = pool.stream()
                .map(host -> new Party(Party.Kind.ROOM, host.room.code()))
                .collect(Collectors.toSet());
        return new Shortage(Cause.Kind.ROOM_POOL, rooms, demands, Shortage.roundUp(lost), reason);
    }
}
