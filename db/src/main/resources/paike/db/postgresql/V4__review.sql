-- in_force is the id of the timetable in force at the time, or 0. Rows with the same one belong to one review.
create table submission (
    id           bigint primary key,
    config_id    bigint      not null references config,
    timetable_id bigint      not null references timetable on delete cascade,
    in_force     bigint      not null,
    submitted_at timestamptz not null,
    due_at       timestamptz
);
create index submission_review on submission (config_id, in_force);
create index submission_timetable on submission (timetable_id);

create table submitted_rows (
    submission_id bigint primary key references submission on delete cascade,
    input_id      bigint not null references frozen_input on delete cascade,
    content       text   not null
);

create table verdict (
    id            bigint primary key,
    submission_id bigint       not null references submission on delete cascade,
    department    varchar(255) not null,
    digest        varchar(64)  not null,
    kind          varchar(16)  not null check (kind in ('CONFIRMED', 'RETURNED', 'OVERRIDDEN')),
    actor         varchar(64)  not null,
    given_at      timestamptz  not null,
    remark        varchar(1000),
    unique (submission_id, department, kind),
    check (kind <> 'OVERRIDDEN' or remark is not null)
);

create table meeting_comment (
    id           bigint primary key,
    config_id    bigint        not null references config,
    timetable_id bigint        not null references timetable on delete cascade,
    in_force     bigint        not null,
    subject_code varchar(255)  not null,
    weeks        bigint        not null,
    weekday      integer check (weekday between 1 and 7),
    first_period integer,
    last_period  integer,
    room_code    varchar(255),
    author       varchar(64)   not null,
    written_at   timestamptz   not null,
    remark       varchar(1000) not null
);
create index meeting_comment_review on meeting_comment (config_id, in_force);
create index meeting_comment_timetable on meeting_comment (timetable_id);
