package dev.roost.drive.vda5050;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import dev.roost.drive.Drive;
import dev.roost.drive.DriveEvent;
import dev.roost.drive.Move;
import dev.roost.drive.Progress;
import dev.roost.mission.Site;
import dev.roost.mqtt.Access;
import dev.roost.mqtt.Broker;
import dev.roost.mqtt.BrokerLink;
import dev.roost.mqtt.Message;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;

/** Gives one vehicle an order for each move, over a connection of its own. */
public final class Vda5050Drive implements Drive {
  private static final long POLL_MILLIS = 1000;
  private static final long CLOSE_MILLIS = 5000;

  private final Broker broker;
  private final Access access;
  private final Vehicle vehicle;
  private final Progress progress = new Progress();
  private final Conversation conversation;
  private final Semaphore news = new Semaphore(0);
  private final Thread sender = new Thread(this::run, "roost-vda5050");
  private volatile boolean closed;

  public Vda5050Drive(Broker broker, Access access, Vehicle vehicle, List<Site> sites) {
    access.check(broker);
    this.broker = broker;
    this.access = access;
    this.vehicle = vehicle;
    conversation = new Conversation(vehicle, sites, progress);
  }

  @Override
  public void start(Consumer<DriveEvent> events) {
    progress.start(events, "a state on " + vehicle.topic("state"));
    sender.setDaemon(true);
    sender.start();
  }

  @Override
  public void go(Move move) {
    progress.begin(move);
    news.release();
  }

  @Override
  public void cancel(Move move) {
    progress.cancel(move);
    news.release();
  }

  @Override
  public void close() {
    closed = true;
    news.release();
    try {
      sender.join(CLOSE_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void run() {
    try (BrokerLink link =
        BrokerLink.to(List.of(broker), Orders.newId()).access(access).open(new Listener())) {
      link.subscribe(vehicle.topic("connection"), 1);
      link.subscribe(vehicle.topic("state"), 0);
      while (!closed) {
        conversation.next(System.nanoTime()).ifPresent(link::publish);
        if (news.tryAcquire(POLL_MILLIS, MILLISECONDS)) {
          news.drainPermits();
        }
      }
      progress.stop();
      conversation.farewell().ifPresent(link::publish);
    } catch (InterruptedException e) {
      progress.broken("the VDA 5050 drive's thread was interrupted");
    }
  }

  private final class Listener implements BrokerLink.Listener {
    @Override
    public void received(Message message) {
      conversation.hear(message, System.nanoTime());
      news.release();
    }

    @Override
    public void connected(Broker broker) {
      conversation.connected();
      news.release();
    }

    @Override
    public void disconnected() {
      conversation.lose("the connection to the vehicle's broker, " + broker + ", is lost");
    }

    @Override
    public void failed(String problem) {
      conversation.lose(problem);
    }
  }
}
