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
