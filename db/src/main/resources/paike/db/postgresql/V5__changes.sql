-- What is published. A meeting or a dated change holds from from_revision on, and no longer in until_revision.

create table revision (
    id           bigint primary key,
    config_id    bigint      not null references config,
    revision_no  integer     not null check (revision_no >= 1),
    kind         varchar(16) not null check (kind in ('PUBLICATION', 'CHANGE', 'CALENDAR')),
    timetable_id bigint      not null references timetable,
    made_at      timestamptz not null,
    settings     text        not null,
    unique (config_id, revision_no)
);

create table published_meeting (
    id             bigint primary key,
    config_id      bigint       not null references config,
    from_revision  integer      not null,
    until_revision integer check (until_revision > from_revision),
    meeting_id     bigint       not null,
    block_no       integer      not null check (block_no >= 1),
    subject_code   varchar(255) not null,
    course         varchar(255),
    course_code    varchar(255),
    department     varchar(255),
    weeks          bigint       not null check (weeks <> 0),
    weeks_text     varchar(255) not null,
    weekday        integer      not null check (weekday between 1 and 7),
    first_period   integer      not null check (first_period >= 1),
    last_period    integer      not null,
    room_code      varchar(255),
    room_name      varchar(255),
    unique (config_id, meeting_id, from_revision)
);

create table published_meeting_party (
    row_id  bigint       not null references published_meeting on delete cascade,
    kind    varchar(16)  not null check (kind in ('TEACHER', 'SMALL_CLASS')),
    ordinal integer      not null,
    code    varchar(255) not null,
    name    varchar(255) not null,
    primary key (row_id, kind, ordinal)
);
create index published_meeting_party_code on published_meeting_party (code);

create table published_change (
    id                   bigint primary key,
    config_id            bigint       not null references config,
    from_revision        integer      not null,
    until_revision       integer check (until_revision > from_revision),
    lesson_id            varchar(400) not null,
    status               varchar(16)  not null check (status in ('MOVED', 'ADDED', 'SUBSTITUTED', 'CANCELLED')),
    subject_code         varchar(255) not null,
    course               varchar(255),
    course_code          varchar(255),
    department           varchar(255),
    planned_on           date         not null,
    planned_first_period integer      not null,
    planned_last_period  integer      not null,
    planned_room_code    varchar(255),
    planned_room_name    varchar(255),
    held_on              date,
    first_period         integer,
    last_period          integer,
    room_code            varchar(255),
    room_name            varchar(255),
    unique (config_id, lesson_id, from_revision),
    check ((status = 'CANCELLED') = (held_on is null))
);

create table published_change_party (
    row_id  bigint       not null references published_change on delete cascade,
    kind    varchar(16)  not null check (kind in ('TEACHER', 'SMALL_CLASS', 'ACTING')),
    ordinal integer      not null,
    code    varchar(255) not null,
    name    varchar(255) not null,
    primary key (row_id, kind, ordinal)
);

-- The calendar in force, period by period. A date holds the lessons of follows_week and follows_weekday, if any.
create table published_period (
    id              bigint primary key,
    config_id       bigint      not null references config,
    term_code       varchar(40) not null,
    held_on         date        not null,
    period_no       integer     not null,
    week_no         integer     not null,
    follows_week    integer,
    follows_weekday integer     not null,
    turn            integer     not null,
    starts_at       timestamptz not null,
    ends_at         timestamptz not null,
    unique (config_id, held_on, period_no)
);

create table subscription (
    id          bigint primary key,
    config_id   bigint       not null references config,
    perspective varchar(16)  not null check (perspective in ('CLASS', 'TEACHER', 'ROOM')),
    owner_code  varchar(255) not null,
    owner_name  varchar(255) not null,
    digest      varchar(64)  not null unique,
    language    varchar(8)   not null,
    created_by  varchar(64)  not null,
    created_at  timestamptz  not null
);
create index subscription_account on subscription (config_id, created_by);

-- Changes during the term.

create sequence change_request_seq;

create table change_request (
    id              bigint primary key,
    config_id       bigint        not null references config,
    kind            varchar(16)   not null check (kind in ('MOVE', 'CANCEL', 'MAKE_UP', 'SUBSTITUTE')),
    state           varchar(16)   not null
        check (state in ('WITH_DEPARTMENT', 'WITH_REGISTRAR', 'PUBLISHED', 'DECLINED', 'WITHDRAWN')),
    subject_code    varchar(255)  not null,
    course          varchar(255),
    department      varchar(255),
    teacher_code    varchar(255),
    teacher_name    varchar(255),
    substitute_code varchar(255),
    substitute_name varchar(255),
    reason          varchar(1000) not null,
    asked_by        varchar(64)   not null,
    asked_at        timestamptz   not null,
    revision        integer,
    check ((state = 'PUBLISHED') = (revision is not null))
);
create index change_request_term on change_request (config_id);
create index change_request_state on change_request (state);

create table requested_lesson (
    id                   bigint primary key,
    request_id           bigint       not null references change_request on delete cascade,
    lesson_id            varchar(400) not null,
    planned_on           date         not null,
    planned_first_period integer      not null,
    planned_last_period  integer      not null,
    planned_room_code    varchar(255),
    planned_room_name    varchar(255),
    held_on              date,
    first_period         integer,
    last_period          integer,
    room_code            varchar(255),
    room_name            varchar(255),
    unique (request_id, lesson_id)
);

create table request_event (
    id         bigint primary key,
    request_id bigint      not null references change_request on delete cascade,
    step       varchar(16) not null check (step in ('AGREE', 'APPROVE', 'DECLINE', 'WITHDRAW')),
    actor      varchar(64) not null,
    taken_at   timestamptz not null,
    remark     varchar(1000),
    unique (request_id, step)
);

-- The views that other systems read: the revision in force, and nothing else. A column is never changed or removed
-- within a version; that takes a schema published_v2 beside this one.

create schema if not exists published_v1;

create view published_v1.term as
select c.code as term, c.name, r.revision_no as revision, r.made_at as revised_at, r.timetable_id as timetable
from config c
join revision r on r.config_id = c.id and r.revision_no = c.revision;

create view published_v1.meeting as
select c.code as term, m.meeting_id, m.block_no as block, m.subject_code as subject, m.course, m.course_code,
       m.department, m.weeks_text as weeks, m.weeks as week_bits, m.weekday, m.first_period, m.last_period,
       m.room_code as room, m.room_name, m.from_revision as revision
from published_meeting m
join config c on c.id = m.config_id
where m.until_revision is null;

create view published_v1.meeting_teacher as
select c.code as term, m.meeting_id, p.code as teacher, p.name as teacher_name
from published_meeting m
join config c on c.id = m.config_id
join published_meeting_party p on p.row_id = m.id and p.kind = 'TEACHER'
where m.until_revision is null;

create view published_v1.meeting_class as
select c.code as term, m.meeting_id, p.code as small_class
from published_meeting m
join config c on c.id = m.config_id
join published_meeting_party p on p.row_id = m.id and p.kind = 'SMALL_CLASS'
where m.until_revision is null;

create view published_v1.dated_change as
select c.code as term, d.lesson_id, lower(d.status) as status, d.subject_code as subject, d.course, d.planned_on,
       d.planned_first_period, d.planned_last_period, d.planned_room_code as planned_room, d.held_on, d.first_period,
       d.last_period, d.room_code as room, d.from_revision as revision
from published_change d
join config c on c.id = d.config_id
where d.until_revision is null;

create view published_v1.waiver as
select t.term, w.subject_code as subject, w.reason
from published_v1.term t
join waiver w on w.timetable_id = t.timetable;

-- The lessons that are held, each with the row that has its people. It is no part of the versioned views.
-- The planner must expect many rows here, or it joins a university's lessons in loops that run for minutes. So the
-- week's bit is tested with <>, the times come from subqueries, and the term's code comes from published_period,
-- because config is too small ever to get statistics.
create view held_lesson as
select l.*,
       (select p.week_no from published_period p
        where p.config_id = l.config_id and p.held_on = l.held_on and p.period_no = l.first_period) as week,
       (select p.starts_at from published_period p
        where p.config_id = l.config_id and p.held_on = l.held_on and p.period_no = l.first_period) as starts_at,
       (select p.ends_at from published_period p
        where p.config_id = l.config_id and p.held_on = l.held_on and p.period_no = l.last_period) as ends_at
from (select *
      from (select p.term_code as term, m.config_id, m.id as row_id,
                   m.subject_code || ':' || p.follows_week || ':' || m.block_no
                       || case when p.turn > 1 then '~' || p.turn else '' end as lesson_id,
                   'planned' as status, m.subject_code as subject, m.course, m.course_code, m.department, p.held_on,
                   m.first_period, m.last_period, m.room_code as room, m.room_name
            from published_meeting m
            join published_period p on p.config_id = m.config_id and p.period_no = 1
                and p.follows_weekday = m.weekday and (m.weeks >> (p.follows_week - 1)) & 1 <> 0
            where m.until_revision is null) planned
      where (config_id, lesson_id) not in (select config_id, lesson_id from published_change where until_revision is null)
      union all
      select c.code, d.config_id, d.id, lesson_id, lower(status), subject_code, course, course_code, department, held_on,
             first_period, last_period, room_code, room_name
      from published_change d
      join config c on c.id = d.config_id
      where until_revision is null and held_on is not null) l;

create view published_v1.lesson as
select term, lesson_id, status, subject, course, course_code, department, week, held_on, first_period, last_period,
       starts_at, ends_at, room, room_name
from held_lesson;

create view published_v1.lesson_teacher as
select p.code as teacher, p.name as teacher_name,
       term, lesson_id, status, subject, course, course_code, department, week, held_on, first_period, last_period,
       starts_at, ends_at, room, room_name
from held_lesson
join (select row_id, code, name from published_meeting_party where kind = 'TEACHER'
      union all
      select row_id, code, name from published_change_party where kind = 'ACTING') p using (row_id);

create view published_v1.lesson_class as
select p.code as small_class,
       term, lesson_id, status, subject, course, course_code, department, week, held_on, first_period, last_period,
       starts_at, ends_at, room, room_name
from held_lesson
join (select row_id, code from published_meeting_party where kind = 'SMALL_CLASS'
      union all
      select row_id, code from published_change_party where kind = 'SMALL_CLASS') p using (row_id);
