-- Text that may be empty is nullable, and empty text is stored as null, as Oracle would store it.
-- Weeks are a bit set in a bigint, week 1 lowest. Monday is weekday 1.

-- The batch runtime makes its own tables in this schema.
create schema if not exists jbatch;

-- Rows that come by the thousand draw their ids in blocks. The rest, whose ids people see, count one by one.
create sequence row_seq increment by 500 start with 500;
create sequence run_seq;
create sequence experiment_seq;
create sequence timetable_seq;

-- The paper's six tables (§2.3): config, room, smallclass, teacher, class and subject.

create table config (
    id           bigint primary key,
    version      bigint       not null,
    code         varchar(40)  not null unique,
    name         varchar(255),
    first_monday date         not null,
    weeks        integer check (weeks between 1 and 64),
    days         integer      not null check (days between 1 and 7),
    slots        varchar(255) not null,
    time_zone    varchar(64)  not null,
    data_version bigint       not null,
    revision     integer      not null check (revision >= 0),
    wishes_closed boolean     not null
);

create table slot_weight (
    config_id bigint           not null references config on delete cascade,
    ordinal   integer          not null,
    weight    double precision not null check (weight between 0 and 1),
    primary key (config_id, ordinal)
);

create table criterion_weight (
    config_id bigint           not null references config on delete cascade,
    criterion varchar(255)     not null,
    weight    double precision not null check (weight >= 0),
    primary key (config_id, criterion)
);

create table bell (
    config_id    bigint  not null references config on delete cascade,
    schedule     integer not null,
    valid_from   date,
    period_no    integer not null check (period_no >= 1),
    start_second integer not null check (start_second between 0 and 86399),
    end_second   integer not null check (end_second between 0 and 86399),
    primary key (config_id, schedule, period_no)
);

create table holiday (
    config_id bigint not null references config on delete cascade,
    held_on   date   not null,
    primary key (config_id, held_on)
);

create table make_up_day (
    config_id   bigint not null references config on delete cascade,
    held_on     date   not null,
    in_place_of date   not null,
    primary key (config_id, held_on)
);

create table room (
    id        bigint primary key,
    version   bigint       not null,
    config_id bigint       not null references config,
    code      varchar(255) not null,
    name      varchar(255),
    campus    varchar(255),
    building  varchar(255),
    room_type varchar(255),
    seats     integer      not null check (seats >= 0),
    enabled   boolean      not null,
    unique (config_id, code)
);

create table smallclass (
    id         bigint primary key,
    version    bigint       not null,
    config_id  bigint       not null references config,
    code       varchar(255) not null,
    head_count integer      not null check (head_count >= 0),
    department varchar(255),
    unique (config_id, code)
);

-- A teacher's code is the staff number, else the name.
create table teacher (
    id           bigint primary key,
    version      bigint       not null,
    config_id    bigint       not null references config,
    code         varchar(255) not null,
    staff_number varchar(255),
    name         varchar(255),
    department   varchar(255),
    email        varchar(255),
    unique (config_id, code),
    check (code = coalesce(staff_number, name))
);

-- A class is derived from the subjects. Its code is a digest of its small classes, whose list has no bound.
create table class (
    id              bigint primary key,
    version         bigint        not null,
    config_id       bigint        not null references config,
    code            varchar(64)   not null,
    name            varchar(1000) not null,
    head_count      integer       not null check (head_count >= 0),
    subjects        integer       not null check (subjects >= 1),
    weekly_meetings integer       not null check (weekly_meetings >= 0),
    unique (config_id, code)
);

create table class_smallclass (
    class_id      bigint not null references class on delete cascade,
    smallclass_id bigint not null references smallclass,
    primary key (class_id, smallclass_id)
);
create index class_smallclass_member on class_smallclass (smallclass_id);

-- class_id, head_count and periods are derived, so that lists can be sorted by them.
create table subject (
    id             bigint primary key,
    version        bigint           not null,
    config_id      bigint           not null references config,
    code           varchar(255)     not null,
    course         varchar(255),
    course_code    varchar(255),
    credit         double precision not null check (credit >= 0),
    own_head_count integer check (own_head_count >= 0),
    scheduled      boolean          not null,
    room_type      varchar(255),
    campus         varchar(255),
    building       varchar(255),
    named_room     varchar(255),
    department     varchar(255),
    class_id       bigint references class,
    head_count     integer          not null check (head_count >= 0),
    periods        integer          not null check (periods >= 0),
    unique (config_id, code)
);
create index subject_class on subject (class_id);

create table subject_teacher (
    subject_id bigint  not null references subject on delete cascade,
    teacher_id bigint  not null references teacher,
    ordinal    integer not null,
    primary key (subject_id, teacher_id)
);
create index subject_teacher_teacher on subject_teacher (teacher_id);

create table subject_smallclass (
    subject_id    bigint  not null references subject on delete cascade,
    smallclass_id bigint  not null references smallclass,
    ordinal       integer not null,
    primary key (subject_id, smallclass_id)
);
create index subject_smallclass_member on subject_smallclass (smallclass_id);

create table subject_part (
    subject_id       bigint  not null references subject on delete cascade,
    ordinal          integer not null,
    weeks            bigint  not null,
    periods_per_week integer not null check (periods_per_week >= 0),
    block_length     integer not null check (block_length >= 1),
    primary key (subject_id, ordinal)
);

create table subject_fixed_time (
    subject_id   bigint  not null references subject on delete cascade,
    ordinal      integer not null,
    weekday      integer not null check (weekday between 1 and 7),
    first_period integer not null check (first_period >= 1),
    last_period  integer not null,
    primary key (subject_id, ordinal),
    check (last_period >= first_period)
);

-- Wishes and rules name their targets by code, since a target may lie in any of four tables, or in none.
create table wish (
    id           bigint primary key,
    version      bigint      not null,
    config_id    bigint      not null references config,
    kind         varchar(16) not null
        check (kind in ('TEACHER', 'SMALL_CLASS', 'ROOM', 'SUBJECT', 'DEPARTMENT', 'EVERYONE')),
    target       varchar(255),
    weeks        bigint      not null,
    weekday      integer     not null check (weekday between 1 and 7),
    first_period integer     not null check (first_period >= 1),
    last_period  integer     not null,
    strength     varchar(16) not null check (strength in ('CLOSED', 'AVOID', 'PREFER')),
    check (last_period >= first_period)
);
create index wish_term on wish (config_id);

-- A rule without a weight is hard, and one without targets binds all teachers or all small classes.
create table term_rule (
    id          bigint primary key,
    version     bigint      not null,
    config_id   bigint      not null references config,
    kind        varchar(32) not null,
    whom        varchar(16) not null check (whom in ('TEACHER', 'SMALL_CLASS', 'SUBJECT')),
    upper_limit integer     not null check (upper_limit >= 0),
    weight      double precision check (weight > 0)
);
create index term_rule_term on term_rule (config_id);

create table term_rule_target (
    rule_id bigint       not null references term_rule on delete cascade,
    ordinal integer      not null,
    target  varchar(255) not null,
    primary key (rule_id, ordinal)
);

-- A term's data at one data_version, as JSON. It never changes.
create table frozen_input (
    id           bigint primary key,
    config_id    bigint not null references config,
    data_version bigint not null,
    content      text   not null,
    unique (config_id, data_version)
);

create table run (
    id             bigint primary key,
    config_id      bigint      not null references config,
    input_id       bigint references frozen_input,
    state          varchar(16) not null check (state in ('QUEUED', 'RUNNING', 'FINISHED', 'STOPPED', 'FAILED')),
    objective      varchar(32) not null,
    seconds        integer check (seconds >= 1),
    parameters     text        not null,
    attempts       integer     not null,
    stop_requested boolean     not null,
    started_by     varchar(64) not null,
    created_at     timestamptz not null,
    ended_at       timestamptz,
    failure        text,
    best_partition integer,
    timetable_id   bigint,
    origin_id      bigint,
    keep_mode      varchar(32),
    department     varchar(255)
);
create index run_term on run (config_id);
create unique index run_one_active on run (config_id) where state in ('QUEUED', 'RUNNING');

-- The timetable that a run starts from, as it was when the run's input was frozen.
create table run_start (
    run_id  bigint primary key references run on delete cascade,
    content text not null
);

create table run_partition (
    id               bigint primary key,
    run_id           bigint           not null references run on delete cascade,
    partition_no     integer          not null check (partition_no >= 1),
    state            varchar(16)      not null check (state in ('QUEUED', 'RUNNING', 'FINISHED', 'STOPPED', 'FAILED')),
    algorithm        varchar(32)      not null,
    seed             bigint           not null,
    fraction         double precision not null,
    seconds          double precision not null,
    moves            bigint           not null,
    periods_unplaced bigint,
    score            double precision not null,
    unique (run_id, partition_no)
);

create table curve_point (
    id               bigint primary key,
    partition_id     bigint           not null references run_partition on delete cascade,
    seconds          double precision not null,
    periods_unplaced bigint           not null,
    score            double precision not null
);
create index curve_point_partition on curve_point (partition_id);

create table partition_result (
    partition_id bigint primary key references run_partition on delete cascade,
    content      text not null
);

create table experiment (
    id             bigint primary key,
    config_id      bigint           not null references config,
    input_id       bigint           not null references frozen_input,
    state          varchar(16)      not null check (state in ('QUEUED', 'RUNNING', 'FINISHED', 'STOPPED', 'FAILED')),
    seeds          integer          not null check (seeds >= 1),
    first_seed     bigint           not null,
    parameters     text             not null,
    fraction       double precision not null,
    seeds_done     integer          not null check (seeds_done between 0 and seeds),
    note           text,
    stop_requested boolean          not null,
    started_by     varchar(64)      not null,
    created_at     timestamptz      not null,
    ended_at       timestamptz
);
create index experiment_term on experiment (config_id);
create unique index experiment_one_active on experiment (config_id) where state in ('QUEUED', 'RUNNING');

create table experiment_result (
    experiment_id bigint primary key references experiment on delete cascade,
    content       text not null
);

create table timetable (
    id                  bigint primary key,
    version             bigint           not null,
    config_id           bigint           not null references config,
    input_id            bigint           not null references frozen_input,
    run_id              bigint unique references run,
    origin_id           bigint references timetable on delete set null,
    stamp               bigint           not null,
    past_weeks          bigint           not null,
    edited_at           timestamptz,
    state               varchar(16)      not null
        check (state in ('DRAFT', 'IN_REVIEW', 'APPROVED', 'PUBLISHED', 'SUPERSEDED')),
    objective           varchar(32)      not null,
    score               double precision not null,
    periods_needed      bigint           not null,
    periods_unplaced    bigint           not null,
    created_by          varchar(64)      not null,
    created_at          timestamptz      not null,
    submitted_by        varchar(64),
    approved_by         varchar(64),
    publish_at          timestamptz,
    published_at        timestamptz,
    revision            integer check (revision >= 1),
    publication_refusal text,
    check (approved_by <> submitted_by),
    check ((state = 'DRAFT') = (submitted_by is null)),
    check ((state in ('DRAFT', 'IN_REVIEW')) = (approved_by is null)),
    check ((state in ('PUBLISHED', 'SUPERSEDED')) = (revision is not null))
);
create index timetable_term on timetable (config_id);
create unique index timetable_revision on timetable (config_id, revision) where revision is not null;
create unique index timetable_one_published on timetable (config_id) where state = 'PUBLISHED';

alter table run add foreign key (origin_id) references timetable on delete set null;
alter table run add foreign key (timetable_id) references timetable;

-- Subjects and rooms are named by their codes in the timetable's frozen input, not by today's rows.
create table placement (
    id           bigint primary key,
    timetable_id bigint       not null references timetable on delete cascade,
    subject_code varchar(255) not null,
    weeks        bigint       not null check (weeks <> 0),
    weekday      integer      not null check (weekday between 1 and 7),
    first_period integer      not null check (first_period >= 1),
    last_period  integer      not null,
    room_code    varchar(255),
    pinned       boolean      not null,
    check (last_period >= first_period)
);
create index placement_timetable on placement (timetable_id);

-- The hand edits of a draft, so that each editor can undo their own. Ids count one by one: they give the order.
create sequence draft_edit_seq;
create table draft_edit (
    id           bigint primary key,
    timetable_id bigint      not null references timetable on delete cascade,
    made_by      varchar(64) not null,
    made_at      timestamptz not null,
    undone       boolean     not null,
    description  text        not null,
    content      text        not null,
    input_before bigint      not null references frozen_input on delete cascade,
    input_after  bigint      not null references frozen_input on delete cascade
);
create index draft_edit_timetable on draft_edit (timetable_id);

create table timetable_report (
    timetable_id bigint primary key references timetable on delete cascade,
    content      text not null,
    search_facts text
);

create table waiver (
    id           bigint primary key,
    timetable_id bigint        not null references timetable on delete cascade,
    subject_code varchar(255)  not null,
    reason       varchar(1000) not null,
    waived_by    varchar(64)   not null,
    waived_at    timestamptz   not null,
    unique (timetable_id, subject_code)
);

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

create table account (
    id            bigint primary key,
    version       bigint       not null,
    name          varchar(64)  not null unique,
    account_role  varchar(16)  not null
        check (account_role in ('SCHEDULER', 'DEPARTMENT', 'REGISTRAR', 'TEACHER', 'INTEGRATION', 'ADMIN', 'READER')),
    department    varchar(255),
    teacher       varchar(255),
    display_name  varchar(255),
    email         varchar(255),
    disabled      boolean      not null,
    password_hash varchar(255),
    resets        integer      not null,
    check (account_role <> 'DEPARTMENT' or department is not null)
);
create index account_teacher on account (teacher);

create table api_token (
    id         bigint primary key,
    account_id bigint      not null references account on delete cascade,
    name       varchar(255),
    digest     varchar(64) not null unique,
    created_at timestamptz not null,
    used_at    timestamptz
);
create index api_token_account on api_token (account_id);

-- Recent wrong passwords, for the limit on tries. target is a digest that stands for an account and its password.
create table wrong_password (
    id       bigint primary key,
    target   varchar(64) not null,
    sender   varchar(64) not null,
    tried_at timestamptz not null
);
create index wrong_password_target on wrong_password (target);
create index wrong_password_sender on wrong_password (sender);

-- Whom the campus's sign-in service means by a subject.
create table campus_identity (
    id           bigint primary key,
    account_id   bigint       not null references account on delete cascade,
    provider     varchar(255) not null,
    subject      varchar(255) not null,
    staff_number varchar(255),
    unique (provider, subject),
    unique (account_id, provider)
);

-- The log refers to nothing by key, so that it outlives whatever it tells of.
create table audit_log (
    id           bigint primary key,
    logged_at    timestamptz not null,
    actor        varchar(64) not null,
    action       varchar(64) not null,
    action_key   varchar(99) not null,
    term_code    varchar(40),
    timetable_id bigint,
    description  text        not null,
    search_text  text        not null,
    remark       varchar(1000)
);
create index audit_log_term on audit_log (term_code, logged_at);
create index audit_log_timetable on audit_log (timetable_id);

-- How someone has assigned a header that the reader did not know. It holds for all terms.
create table column_choice (
    header    varchar(255) primary key,
    column_id varchar(64) not null
);

-- What an account has been told. The content is a list of messages, in no language.
create table notice (
    id         bigint primary key,
    account_id bigint        not null references account on delete cascade,
    term_code  varchar(40),
    content    text          not null,
    link       text          not null,
    created_at timestamptz   not null,
    read_at    timestamptz
);
create index notice_account on notice (account_id, read_at);

-- An outbox. A sender claims a row by moving due_at ahead.
create table mail (
    id         bigint primary key,
    state      varchar(16)   not null check (state in ('WAITING', 'SENT', 'FAILED')),
    attempts   integer       not null,
    created_at timestamptz   not null,
    due_at     timestamptz   not null,
    tried_at   timestamptz,
    outcome    text,
    recipient  varchar(255)  not null,
    term_name  varchar(255),
    content    text          not null,
    link       text          not null
);
create index mail_due on mail (state, due_at);

create table webhook_target (
    id               bigint primary key,
    name             varchar(255)  not null,
    address          varchar(1000) not null,
    publications     boolean       not null,
    changes          boolean       not null,
    paused           boolean       not null,
    secret           varchar(100)  not null,
    old_secret       varchar(100),
    old_secret_until timestamptz
);

-- An outbox, like mail. Its rows are written in the transaction that makes a revision.
create table webhook_delivery (
    id         bigint primary key,
    state      varchar(16) not null check (state in ('WAITING', 'SENT', 'FAILED')),
    attempts   integer     not null,
    created_at timestamptz not null,
    due_at     timestamptz not null,
    tried_at   timestamptz,
    outcome    text,
    target_id  bigint      not null references webhook_target on delete cascade,
    event_id   varchar(64) not null,
    event_type varchar(16) not null check (event_type in ('PUBLISHED', 'CHANGED', 'TEST')),
    term_code  varchar(40),
    payload    text        not null,
    unique (target_id, event_id)
);
create index webhook_delivery_due on webhook_delivery (state, target_id, due_at);

-- next_at is the truth about when a job is due. The server's timers only come to ask.
create table scheduled_job (
    id             bigint primary key,
    config_id      bigint      not null references config,
    kind           varchar(32) not null,
    enabled        boolean     not null,
    day_offset     integer     not null,
    second_of_day  integer     not null check (second_of_day between 0 and 86399),
    every_minutes  integer     not null check (every_minutes >= 0),
    seconds        integer     not null check (seconds >= 1),
    keep_days      integer     not null check (keep_days >= 1),
    remove_missing boolean     not null,
    next_at        timestamptz,
    basis          varchar(80),
    spent          boolean     not null,
    data_version   bigint,
    unique (config_id, kind)
);

-- work_id is that of a run or a pull, which the history may outlive.
create table job_execution (
    id         bigint primary key,
    job_id     bigint      not null references scheduled_job on delete cascade,
    state      varchar(16) not null
        check (state in ('WAITING', 'RUNNING', 'DONE', 'SKIPPED', 'HELD', 'FAILED', 'STOPPED')),
    due_at     timestamptz,
    started_by varchar(64) not null,
    started_at timestamptz not null,
    ended_at   timestamptz,
    work_id    bigint,
    report     text        not null,
    link       text
);
create index job_execution_job on job_execution (job_id, started_at);
create unique index job_execution_one_open on job_execution (job_id) where ended_at is null;

create table pull (
    id             bigint primary key,
    config_id      bigint      not null references config,
    source         varchar(16) not null check (source in ('FOLDER', 'TABLES')),
    state          varchar(16) not null check (state in
        ('QUEUED', 'RUNNING', 'IMPORTED', 'UNCHANGED', 'HELD', 'REJECTED', 'FAILED', 'DISCARDED', 'SUPERSEDED')),
    remove_missing boolean     not null,
    attempts       integer     not null,
    started_by     varchar(64) not null,
    created_at     timestamptz not null,
    kinds          varchar(255),
    summary        text        not null,
    problems       text        not null,
    changes        text        not null,
    warnings       text        not null
);
create index pull_term on pull (config_id, state);

create table pull_part (
    id        bigint primary key,
    pull_id   bigint       not null references pull on delete cascade,
    file_name varchar(255) not null,
    content   bytea
);
create index pull_part_pull on pull_part (pull_id);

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
